; Counts down on interrupts of a 3853 at port 0C: the timer's in r0, the external ones in r1.
START   CLR
        OUTS    0C
        LI      TICK
        OUTS    0D
        LI      ^T^D10
        OUTS    0F
        LIS     MODE
        OUTS    0E
        EI
WAIT    BR      WAIT
        .ORG    20
TICK    DS      0
        EI
        POP
        .ORG    0A0
OUTSID  DS      1
        INS     4
        LR      2,A
        EI
        POP
        .END
