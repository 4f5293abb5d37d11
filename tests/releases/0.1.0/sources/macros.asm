        cpu     mk3850
send    macro   value,port
        li      value
        outs    port
        endm
        org     300h
start:  send    10,1
        send    'A',4
        rept    2
        inc
        endm
        if      start > 0
        dci     text
        endif
done:   br      done
text:   db      "OK",0
        dw      start
        end     start
