                      ; Adds up a table, and shows the sum on a port.
      0  0            TOTAL   .EQU    0
      0  1            LEFT    .EQU    1
                      SHOW    .DINST  OUTS
                              .IFNDEF PORT
      0  4            PORT    .EQU    4
                              .ENDC
      1  0                    .ORG    100
 100 2A  1 40     24  START,  DCI     TABLE           ; a comment that i
                                              s too long for one line of
                                               the listing
 103 75            4          LIS     LAST-TABLE+1
 104 51            4          LR      LEFT,A
 105 28  1  B     26          PI      ADDUP
                              .IFNZRO ?1
                              COM
                              .ENDC
 108 B4           16          SHOW    PORT
 109 90 FF        14  DONE    BR      DONE
 10B 70            4  ADDUP   CLR
 10C 88           10  $1      AM
 10D 31            6          DS      LEFT
 10E 94 FD     14/12          BNZ     $1
 110 50            4          LR      TOTAL,A
 111 1C            8          POP
      1 40                    .ORG    140
 140 10               TABLE   .BYTE   10,^D20,"Hi"
 141 14
 142 48
 143 69
 144  5               LAST    .BYTE   ^B101
 145  1  0                    .DBYTE  START
 147  0  1                    .ADDR   START
 149  0                       .ZERO   2
                              .END
