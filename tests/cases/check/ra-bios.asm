;; command: check
        processor f8
clrscrn = $d0
pushk   = $107
popk    = $11e
        org $800
        dc.b $55,$2b
start   pi wipe
        pi stacked
        pi tail
        br start
wipe    lr 3,a
        pi clrscrn
        pop                     ;! W:RA
; The pop brings back K, not P.
stacked lr k,p
        pi pushk
        pi popk
        pop                     ;! W:RA
tail    lr 3,a
        pi clrscrn
        clr
        lr 3,a
        jmp clrscrn             ;! W:RA
