; Gives each register a value of its own, and calls the BIOS at ENTRY with VALUE in register WHERE.
        .ORG    800
        .BYTE   55,2B
        LI      3F
FILL    LR      IS,A
        AI      41
        LR      S,A
        LR      A,IS
        AI      -1
        BP      FILL
        LISU    7
        LISL    3
        LI      2A              ; r59, the stack index
        LR      S,A
        .IFDEF  R31
        LISU    3
        LISL    7
        LI      R31
        LR      S,A
        .ENDC
        LI      VALUE
        LR      WHERE,A
        LISU    2
        LISL    5
        DCI     1234
        XDC
        DCI     5678
        PI      ENTRY
        BR      .
        .END
