; A console's DRAWCH destroys r7. The built-in one keeps it.
        .ORG    800
        .BYTE   55,2B
        LI      5A
        LR      7,A
        LI      41
        LR      0,A
        LI      20
        LR      1,A
        LR      2,A
        PI      679
        LR      A,7
        LR      0B,A
        BR      .
        .END
