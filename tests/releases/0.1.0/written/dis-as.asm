; game.bin, disassembled by xf8
            cpu     f3850

            org     0800h
            db      55h,2Bh                 ; 0800
start       li      75h                     ; 0802  20 75
            outs    5                       ; 0804  B5
            li      80h                     ; 0805  20 80
            outs    1                       ; 0807  B1
            li      6Bh                     ; 0808  20 6B
            outs    4                       ; 080A  B4
            li      60h                     ; 080B  20 60
            outs    0                       ; 080D  B0
            clr                             ; 080E  70
            outs    0                       ; 080F  B0
            li      40h                     ; 0810  20 40
            outs    1                       ; 0812  B1
            li      6Ah                     ; 0813  20 6A
            outs    4                       ; 0815  B4
            li      60h                     ; 0816  20 60
            outs    0                       ; 0818  B0
            clr                             ; 0819  70
            outs    0                       ; 081A  B0
            li      00h                     ; 081B  20 00
            outs    1                       ; 081D  B1
            li      69h                     ; 081E  20 69
            outs    4                       ; 0820  B4
            li      60h                     ; 0821  20 60
            outs    0                       ; 0823  B0
            clr                             ; 0824  70
            outs    0                       ; 0825  B0
            li      00h                     ; 0826  20 00
            outs    1                       ; 0828  B1
            li      01h                     ; 0829  20 01
            outs    4                       ; 082B  B4
            li      60h                     ; 082C  20 60
            outs    0                       ; 082E  B0
            clr                             ; 082F  70
            outs    0                       ; 0830  B0
            dci     data_085F               ; 0831  2A 08 5F
            li      0FFh                    ; 0834  20 FF
            lr      2,a                     ; 0836  52
            lr      3,a                     ; 0837  53
            lr      4,a                     ; 0838  54
            lisu    2                       ; 0839  62
            lisl    0                       ; 083A  68
            pi      sub_0840                ; 083B  28 08 40
loc_083E    br      loc_083E                ; 083E  90 FF

sub_0840    clr                             ; 0840  70
            outs    1                       ; 0841  B1
            ins     1                       ; 0842  A1
            com                             ; 0843  18
            ni      0FFh                    ; 0844  21 FF
            com                             ; 0846  18
            ns      2                       ; 0847  F2
            lr      2,a                     ; 0848  52
            clr                             ; 0849  70
            outs    4                       ; 084A  B4
            ins     4                       ; 084B  A4
            com                             ; 084C  18
            ni      0FFh                    ; 084D  21 FF
            com                             ; 084F  18
            ns      3                       ; 0850  F3
            lr      3,a                     ; 0851  53
            clr                             ; 0852  70
            outs    0                       ; 0853  B0
            ins     0                       ; 0854  A0
            com                             ; 0855  18
            ni      0Fh                     ; 0856  21 0F
            com                             ; 0858  18
            ns      4                       ; 0859  F4
            lr      4,a                     ; 085A  54
            ds      5                       ; 085B  35
            bnz     sub_0840                ; 085C  94 E3
            pop                             ; 085E  1C

data_085F   db      4Fh,4Bh,08h,02h,5Fh,5Fh,00h,0Dh ; 085F
            db      0Ah,0FFh                ; 0867

            end
