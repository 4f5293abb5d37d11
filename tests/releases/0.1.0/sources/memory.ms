; Tries RAM at 0FC0 and 2000, and reads port 4.
        DCI     0FC0
        PI      TRY
        LR      0,A
        DCI     2000
        PI      TRY
        LR      1,A
        INS     4
        LR      2,A
        BR      .
TRY     LR      H,DC
        LI      5A
        ST
        LR      DC,H
        LM
        POP
        .END
