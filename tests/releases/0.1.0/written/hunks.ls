F8 CROSS-ASSEMBLER                XF8 (dasm)  1976-11-14  PAGE 1

                       processor f8
                       seg.u variables
     28  0             org $2800
2800           score   res 2
                       seg code
      1  0             org $100
 100 20  1     start   li FIRST
 102 29  1 10          jmp later
      1 10             org $110
 110 20  2     later   li SECOND
 112 2A 28  0          dci score
 115 90 FF     stop    br stop
F8 CROSS-ASSEMBLER                XF8 (dasm)  1976-11-14  PAGE 2

FIRST                        1
SECOND                       2
later                      110
score                     2800
start                      100
stop                       115
