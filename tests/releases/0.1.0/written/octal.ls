  SUM OF A TABLE                  XF8 (x8)  1976-11-14  PAGE 1

                            .TITLE  SUM OF A TABLE
                    ; Adds up a table, and shows the sum on a port.
         0   0      TOTAL   .EQU    0
         0   1      LEFT    .EQU    1
                    SHOW    .DINST  OUTS
                            .IFNDEF PORT
         0   4      PORT    .EQU    4
                            .ENDC
         1   0              .ORG    100
   400  52   1 100  START,  DCI     TABLE           ; a comment that is 
                                            too long for one line of the
                                             listing
   403 165                  LIS     LAST-TABLE+1
   404 121                  LR      LEFT,A
   405  50   1  13          PI      ADDUP
                            .IFNZRO ?1
                            .ENDC
   410 264                  SHOW    PORT
   411 220 377      DONE    BR      DONE
   413 160          ADDUP   CLR
   414 210          $1      AM
   415  61                  DS      LEFT
   416 224 375              BNZ     $1
   420 120                  LR      TOTAL,A
   421  34                  POP



  SUM OF A TABLE                  XF8 (x8)  1976-11-14  PAGE 2

                            .PAGE
         1 100              .ORG    140
   500  20          TABLE   .BYTE   10,^D20,"Hi"
   501  24
   502 110
   503 151
   504   5          LAST    .BYTE   ^B101
   505   1   0              .DBYTE  START
   507   0   1              .ADDR   START
   511   0                  .ZERO   2
                            .END



  SUM OF A TABLE                  XF8 (x8)  1976-11-14  PAGE 3

ADDUP      413
DONE       411
LAST       504
LEFT         1
PORT         4
START      400
TABLE      500
TOTAL        0
