; The least that starts a cartridge.
        LIS     9
        LR      9,A
        JMP     802
        .END
