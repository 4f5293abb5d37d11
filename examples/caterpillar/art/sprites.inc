; Made by xf8 gfx: 13 cells of 5 by 5 pixels, 2 bits each.
WSPRITES        .EQU    ^D5
HSPRITES        .EQU    ^D5
SSPRITES        .EQU    ^D10
NSPRITES        .EQU    ^D13

SPRITES         .BYTE   ^H00,^H00    ; .....
                .BYTE   ^H00,^H00    ; .....
                .BYTE   ^H00,^H00    ; .....
                .BYTE   ^H00,^H00    ; .....
                .BYTE   ^H00,^H00    ; .....

                .BYTE   ^H0C,^H00    ; ..G..
                .BYTE   ^H0AE,^H80   ; RRGRR
                .BYTE   ^H0AA,^H80   ; RRRRR
                .BYTE   ^H0AA,^H80   ; RRRRR
                .BYTE   ^H2A,^H00    ; .RRR.

                .BYTE   ^H15,^H00    ; .BBB.
                .BYTE   ^H59,^H40    ; BBRBB
                .BYTE   ^H15,^H00    ; .BBB.
                .BYTE   ^H0CC,^H0C0  ; G.G.G
                .BYTE   ^H3F,^H00    ; .GGG.

                .BYTE   ^H00,^H00    ; .....
                .BYTE   ^H14,^H00    ; .BB..
                .BYTE   ^H4C,^H00    ; B.G..
                .BYTE   ^H0C,^H00    ; ..G..
                .BYTE   ^H3F,^H00    ; .GGG.

                .BYTE   ^H55,^H40    ; BBBBB
                .BYTE   ^H45,^H40    ; B.BBB
                .BYTE   ^H55,^H40    ; BBBBB
                .BYTE   ^H54,^H40    ; BBB.B
                .BYTE   ^H55,^H40    ; BBBBB

                .BYTE   ^H80,^H80    ; R...R
                .BYTE   ^H26,^H00    ; .RBR.
                .BYTE   ^H15,^H00    ; .BBB.
                .BYTE   ^H26,^H00    ; .RBR.
                .BYTE   ^H80,^H80    ; R...R

                .BYTE   ^H3F,^H00    ; .GGG.
                .BYTE   ^H0FF,^H0C0  ; GGGGG
                .BYTE   ^H0F7,^H0C0  ; GGBGG
                .BYTE   ^H0FF,^H0C0  ; GGGGG
                .BYTE   ^H3F,^H00    ; .GGG.

                .BYTE   ^H15,^H00    ; .BBB.
                .BYTE   ^H54,^H40    ; BBB.B
                .BYTE   ^H55,^H40    ; BBBBB
                .BYTE   ^H54,^H40    ; BBB.B
                .BYTE   ^H15,^H00    ; .BBB.

                .BYTE   ^H15,^H00    ; .BBB.
                .BYTE   ^H45,^H40    ; B.BBB
                .BYTE   ^H55,^H40    ; BBBBB
                .BYTE   ^H45,^H40    ; B.BBB
                .BYTE   ^H15,^H00    ; .BBB.

                .BYTE   ^H15,^H00    ; .BBB.
                .BYTE   ^H55,^H40    ; BBBBB
                .BYTE   ^H55,^H40    ; BBBBB
                .BYTE   ^H44,^H40    ; B.B.B
                .BYTE   ^H15,^H00    ; .BBB.

                .BYTE   ^H15,^H00    ; .BBB.
                .BYTE   ^H44,^H40    ; B.B.B
                .BYTE   ^H55,^H40    ; BBBBB
                .BYTE   ^H55,^H40    ; BBBBB
                .BYTE   ^H15,^H00    ; .BBB.

                .BYTE   ^H88,^H80    ; R.R.R
                .BYTE   ^H2A,^H00    ; .RRR.
                .BYTE   ^H0A2,^H80   ; RR.RR
                .BYTE   ^H2A,^H00    ; .RRR.
                .BYTE   ^H88,^H80    ; R.R.R

                .BYTE   ^H22,^H00    ; .R.R.
                .BYTE   ^H0AA,^H80   ; RRRRR
                .BYTE   ^H0AA,^H80   ; RRRRR
                .BYTE   ^H2A,^H00    ; .RRR.
                .BYTE   ^H08,^H00    ; ..R..
