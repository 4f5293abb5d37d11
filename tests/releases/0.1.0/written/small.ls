  SUM OF A TABLE      XF8 (x8)  1976-11-14  PAGE 1

               ; Adds up a table, and shows the su
                                       m on a port
                                       .
      0  0     TOTAL   .EQU    0
      0  1     LEFT    .EQU    1
               SHOW    .DINST  OUTS
      0  4     PORT    .EQU    4
      1  0             .ORG    100
 100 2A  1 40  START,  DCI     TABLE           ; a
                                        comment th
                                       at is too l
                                       ong for one
                                        line of th
                                       e listing
 103 75                LIS     LAST-TABLE+1
 104 51                LR      LEFT,A
 105 28  1  B          PI      ADDUP
 108 B4                SHOW    PORT
  SUM OF A TABLE      XF8 (x8)  1976-11-14  PAGE 2

 109 90 FF     DONE    BR      DONE
 10B 70        ADDUP   CLR
 10C 88        $1      AM
 10D 31                DS      LEFT
 10E 94 FD             BNZ     $1
 110 50                LR      TOTAL,A
 111 1C                POP
  SUM OF A TABLE      XF8 (x8)  1976-11-14  PAGE 3

      1 40             .ORG    140
 140 10        TABLE   .BYTE   10,^D20,"Hi"
 141 14
 142 48
 143 69
 144  5        LAST    .BYTE   ^B101
 145  1  0             .DBYTE  START
 147  0  1             .ADDR   START
 149  0                .ZERO   2
                       .END
  SUM OF A TABLE      XF8 (x8)  1976-11-14  PAGE 4

ADDUP    10B
DONE     109
LAST     144
LEFT       1
PORT       4
START    100
TABLE    140
TOTAL      0
