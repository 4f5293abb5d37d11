        .TITLE  SUM OF A TABLE
; Adds up a table, and shows the sum on a port.
TOTAL   .EQU    0
LEFT    .EQU    1
SHOW    .DINST  OUTS
        .IFNDEF PORT
PORT    .EQU    4
        .ENDC
        .ORG    100
START,  DCI     TABLE           ; a comment that is too long for one line of the listing
        LIS     LAST-TABLE+1
        LR      LEFT,A
        PI      ADDUP
        .IFNZRO ?1
        COM
        .ENDC
        SHOW    PORT
DONE    BR      DONE
ADDUP   CLR
$1      AM
        DS      LEFT
        BNZ     $1
        LR      TOTAL,A
        POP
        .PAGE
        .ORG    140
TABLE   .BYTE   10,^D20,"Hi"
LAST    .BYTE   ^B101
        .DBYTE  START
        .ADDR   START
        .ZERO   2
        .END
