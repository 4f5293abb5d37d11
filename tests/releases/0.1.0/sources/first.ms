COUNT   .EQU    5
