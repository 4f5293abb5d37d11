        LI      2A
        .END
