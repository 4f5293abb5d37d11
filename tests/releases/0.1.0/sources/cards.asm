* SEND A CHARACTER TO A PORT
PORT     EQU   4
         ORG   H'0200'
START    DCI   TEXT      A COMMENT NEEDS NO SEMICOLON                   CARD0010
         LM
         OUTS  PORT
         LI    TEXT:     HIGH BYTE
         LI    TEXT.     LOW BYTE
         BR    *
TEXT     DC    C'OK'
         DC    2,START
         END
