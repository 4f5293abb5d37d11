START   LI      1
        JMP     STRAT
        LI      100
START   NOP
        .END
