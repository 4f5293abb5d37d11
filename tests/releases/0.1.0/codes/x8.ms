; One line for each error that X8 goes on from.
START   LI      [1
        BR      FAR
        LI      ^B12
1ST     NOP
        LI      $FF
        FROB
        LI
        LI      1+
        LI      ADC
        LR      A,0F
        .ZERO   LATE
        LI      [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]
        NOP     ; a line of more than 127 characters .................................................................................
LATE    .EQU    1
        .ORG    400
FAR     NOP
        .END
