; game.bin, disassembled by xf8
            .HEX

            .ORG    0800
            .BYTE   55,2B                   ; 0800
START       LI      75                      ; 0802  20 75
            OUTS    5                       ; 0804  B5
            LI      80                      ; 0805  20 80
            OUTS    1                       ; 0807  B1
            LI      6B                      ; 0808  20 6B
            OUTS    4                       ; 080A  B4
            LI      60                      ; 080B  20 60
            OUTS    0                       ; 080D  B0
            CLR                             ; 080E  70
            OUTS    0                       ; 080F  B0
            LI      40                      ; 0810  20 40
            OUTS    1                       ; 0812  B1
            LI      6A                      ; 0813  20 6A
            OUTS    4                       ; 0815  B4
            LI      60                      ; 0816  20 60
            OUTS    0                       ; 0818  B0
            CLR                             ; 0819  70
            OUTS    0                       ; 081A  B0
            LI      00                      ; 081B  20 00
            OUTS    1                       ; 081D  B1
            LI      69                      ; 081E  20 69
            OUTS    4                       ; 0820  B4
            LI      60                      ; 0821  20 60
            OUTS    0                       ; 0823  B0
            CLR                             ; 0824  70
            OUTS    0                       ; 0825  B0
            LI      00                      ; 0826  20 00
            OUTS    1                       ; 0828  B1
            LI      01                      ; 0829  20 01
            OUTS    4                       ; 082B  B4
            LI      60                      ; 082C  20 60
            OUTS    0                       ; 082E  B0
            CLR                             ; 082F  70
            OUTS    0                       ; 0830  B0
            DCI     D085F                   ; 0831  2A 08 5F
            LI      0FF                     ; 0834  20 FF
            LR      2,A                     ; 0836  52
            LR      3,A                     ; 0837  53
            LR      4,A                     ; 0838  54
            LISU    2                       ; 0839  62
            LISL    0                       ; 083A  68
            PI      S0840                   ; 083B  28 08 40
L083E       BR      L083E                   ; 083E  90 FF

S0840       CLR                             ; 0840  70
            OUTS    1                       ; 0841  B1
            INS     1                       ; 0842  A1
            COM                             ; 0843  18
            NI      0FF                     ; 0844  21 FF
            COM                             ; 0846  18
            NS      2                       ; 0847  F2
            LR      2,A                     ; 0848  52
            CLR                             ; 0849  70
            OUTS    4                       ; 084A  B4
            INS     4                       ; 084B  A4
            COM                             ; 084C  18
            NI      0FF                     ; 084D  21 FF
            COM                             ; 084F  18
            NS      3                       ; 0850  F3
            LR      3,A                     ; 0851  53
            CLR                             ; 0852  70
            OUTS    0                       ; 0853  B0
            INS     0                       ; 0854  A0
            COM                             ; 0855  18
            NI      0F                      ; 0856  21 0F
            COM                             ; 0858  18
            NS      4                       ; 0859  F4
            LR      4,A                     ; 085A  54
            DS      5                       ; 085B  35
            BNZ     S0840                   ; 085C  94 E3
            POP                             ; 085E  1C

D085F       .BYTE   4F,4B,08,02,5F,5F,00,0D ; 085F
            .BYTE   0A,0FF                  ; 0867

            .END
