F8 CROSS-ASSEMBLER                XF8 (as)  1976-11-14  PAGE 1

                       cpu     mk3850
               send    macro   value,port
                       li      value
                       outs    port
                       endm
      3  0             org     300h
 300           start:  send    10,1
 300 20  A    +        li      10
 302 B1       +        outs    1
                       send    'A',4
 303 20 41    +        li      'A'
 305 B4       +        outs    4
                       rept    2
                       inc
                       endm
 306 1F       +        inc
 307 1F       +        inc
 308 2A  3  D          dci     text
 30B 90 FF     done:   br      done
 30D 4F        text:   db      "OK",0
 30E 4B
 30F  0
 310  3  0             dw      start
                       end     start
F8 CROSS-ASSEMBLER                XF8 (as)  1976-11-14  PAGE 2

DONE                       30B
START                      300
TEXT                       30D
