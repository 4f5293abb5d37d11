; One of each mistake that check looks for.
START   LI      41
        PI      SEND
        PI      OUTER
        NOP
        .BYTE   1,2,3
SEND    OUTS    1
        POP
OUTER   PI      LEAF
        POP
LEAF    POP
        .END
