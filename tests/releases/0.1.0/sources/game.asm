; A cartridge that calls no BIOS routine. It draws three pixels on a grey row,
; sounds a tone, and clears in r2 to r4 the bit of each thing that is pressed.
        processor f8
        include "ports.h"
        ifnconst TONE
TONE    = $40
        endif

        mac plot
        li {1}
        outs colour
        li ~{2} & $7f
        outs column
        li $60
        outs control
        clr
        outs control
        endm

        mac gather
        clr
        outs {1}
        ins {1}
        com
        ni {3}
        com
        ns {2}
        lr {2},a
        endm

        org $800
        dc.b $55,$2b
start   li TONE | (~10 & $3f)
        outs row
        plot $80,20
        plot $40,21
        plot $00,22
        plot $00,126
        dci title
        li $ff
        lr 2,a
        lr 3,a
        lr 4,a
        lisu 2
        lisl 0
        pi poll
.loop   br .loop

poll    subroutine
.again  gather 1,2,$ff
        gather 4,3,$ff
        gather 0,4,$0f
        ds 5
        bnz .again
        pop

title   dc "OK"
        dc.w start
        repeat 2
        dc.b <title
        repend
        incbin "tile.dat"
