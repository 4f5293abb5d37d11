


F8 CROSS-ASSEMBLER              XF8 (x8)  1976-11-14  PAGE 1

     0  40  12         10  LONGNAME1: LI   10
     2  40 301         10  LONGNAME2: LI   'A
                                   .IFZERO ?1
                                   COM
                                   .ENDC
     4 122              4          LR      ?1+?2,A
     5 220 377         14          BR      .



F8 CROSS-ASSEMBLER              XF8 (x8)  1976-11-14  PAGE 2

LONGNAME1       0
LONGNAME2       2
