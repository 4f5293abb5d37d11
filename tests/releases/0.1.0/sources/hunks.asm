        processor f8
        ifnconst FIRST
FIRST   = 1
        endif
        ifnconst SECOND
SECOND  = 2
        endif
        seg.u variables
        org $2800
score   res 2
        seg code
        org $100
start   li FIRST
        jmp later
        org $110
later   li SECOND
        dci score
stop    br stop
