; Copies one pin of port 0 to another, and so echoes a serial line.
; With TURNED, it reads bit 4 and writes bit 1; otherwise bits 7 and 0.
COPY    INS     0
        .IFNDEF TURNED
        SR      4
        .ENDC
        .IFDEF  TURNED
        NI      10
        .ENDC
        SR      1
        SR      1
        SR      1
        OUTS    0
        BR      COPY
        .END
