F8 CROSS-ASSEMBLER                XF8 (fairchild)  1976-11-14  PAGE 1

               * SEND A CHARACTER TO A PORT
      0  4     PORT     EQU   4
      2  0              ORG   H'0200'
 200 2A  2  B  START    DCI   TEXT      A COMMENT NEEDS NO SEMICOLON    
                                                      CARD0010
 203 16                 LM
 204 B4                 OUTS  PORT
 205 20  2              LI    TEXT:     HIGH BYTE
 207 20  B              LI    TEXT.     LOW BYTE
 209 90 FF              BR    *
 20B 4F        TEXT     DC    C'OK'
 20C 4B
 20D  2  0              DC    2,START
                        END
F8 CROSS-ASSEMBLER                XF8 (fairchild)  1976-11-14  PAGE 2

PORT                         4
START                      200
TEXT                       20B
