        LIS     1
        .ORG    0
        LIS     2
        .IFZERO 0
        .END
