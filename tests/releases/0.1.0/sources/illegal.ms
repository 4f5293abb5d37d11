        .BYTE   2D
        .END
