        LIS     3
