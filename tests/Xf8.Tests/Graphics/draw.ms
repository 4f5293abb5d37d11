; Draws PIC, a picture of the whole screen, as docs/gfx.md lays it out.
X       .EQU    1
Y       .EQU    2
BITS    .EQU    3
LEFT    .EQU    4
        .DECM
        .ORG    ^H800
        .BYTE   ^H55,^H2B
START   DCI     PIC
        LIS     4
        LR      Y,A
ROW     LIS     4
        LR      X,A
$1      LM
        LR      BITS,A
        LIS     4
        LR      LEFT,A
$2      PI      PLOT
        LR      A,BITS
        SL      1
        SL      1
        LR      BITS,A
        LR      A,X
        INC
        LR      X,A
        DS      LEFT
        BNZ     $2
        CI      4+WPIC-1
        BC      $1
        LR      A,Y
        INC
        LR      Y,A
        CI      4+HPIC
        BNZ     ROW

        DCI     PPIC
        LIS     4
        LR      Y,A
COLOUR  LI      126
        LR      X,A
        LM
        SL      4
        SL      1
        SL      1
        LR      BITS,A
        PI      PLOT
        DS      X
        LR      A,BITS
        SL      1
        LR      BITS,A
        PI      PLOT
        LR      A,Y
        INC
        LR      Y,A
        CI      4+HPIC
        BNZ     COLOUR
        BR      .

PLOT    LR      A,BITS
        COM
        OUTS    1
        LR      A,X
        COM
        OUTS    4
        LR      A,Y
        XI      ^H3F
        OUTS    5
        LI      ^H60
        OUTS    0
        LI      ^H40
        OUTS    0
        POP
