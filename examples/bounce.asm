; A Channel F cartridge in dasm's syntax: a red dot bounces around a grey screen, and beeps at each wall.
; It needs no RAM and calls no BIOS routine. Either line builds it:
;
;       xf8 bounce.asm -o bounce.bin
;       xf8 dasm bounce.asm -f3 -obounce.bin
;
; This runs it:
;
;       xf8 run bounce.asm

        processor f8

; Ports
CONTROL = 0
COLOUR  = 1                     ; bits 7-6
COLUMN  = 4                     ; bits 6-0, inverted
ROW     = 5                     ; bits 5-0, inverted; bits 7-6 choose the tone

; What is written to them
IDLE    = %01000000             ; CONTROL: keep the controllers off ports 1 and 4
WRITE   = %00100000             ; CONTROL: store the pixel
GREEN   = $00
RED     = $40
BLANK   = $C0                   ; the background of the row's palette
BEEP    = $80                   ; ROW: about 500 Hz

; The part of the 128 x 64 video memory that shows
LEFT    = 4
RIGHT   = 105
TOP     = 4
BOTTOM  = 61

; Scratchpad registers
ink     = 0
xPos    = 1
yPos    = 2
xStep   = 3                     ; 1 or -1
yStep   = 4
tone    = 5
count   = 6

; load REGISTER, VALUE: sets a register, with the one-byte LIS if the value allows. Changes A.
        mac load
        if (({2}) & 15) == ({2})
        lis {2}
        else
        li ({2}) & $FF
        endif
        lr {1},a
        endm

; move POSITION, STEP, LOWEST, HIGHEST: takes one step, and turns round at a wall.
; A label that starts with a dot is new in each call.
        mac move
        lr a,{1}
        as {2}
        lr {1},a
        ci {3}
        bz .turn
        ci {4}
        bnz .done
.turn   lr a,{2}
        com                     ; complement and add 1 to negate
        inc
        lr {2},a
        load tone, BEEP
.done
        endm

        org $800
        dc.b $55                ; the BIOS looks for this byte,
        nop                     ; and enters at $802

; Blanks the video memory. Columns 125 and 126 choose each row's palette: green in 126 alone makes it grey.
clear   subroutine
        load tone, 0
        load yPos, 63
.row    load xPos, 127
.pixel  load ink, BLANK
        lr a,xPos
        ci 126
        bnz .draw
        load ink, GREEN
.draw   pi plot
        ds xPos                 ; DS decrements, and clears the carry on passing 0
        bc .pixel
        ds yPos
        bc .row

play    subroutine
        load xPos, (LEFT + RIGHT) / 2
        load yPos, (TOP + BOTTOM) / 2
        load xStep, 1
        load yStep, -1
        ; xf8: test stays between the walls runs 5
.frame  load ink, RED           ; xf8: assert r[xPos] >= LEFT, r[xPos] <= RIGHT, r[yPos] >= TOP, r[yPos] <= BOTTOM
        pi plot
        pi pause
        load tone, 0
        load ink, BLANK
        pi plot
        move xPos, xStep, LEFT, RIGHT
        move yPos, yStep, TOP, BOTTOM
        br .frame

; Draws the pixel at xPos, yPos in ink, and sounds the tone. Changes A.
; xf8: test every pixel: r[xPos]=0..127, r[yPos]=0..63, r[ink]=RED, r[tone]=BEEP ->
;       pixel[r[xPos], r[yPos]] == 2, (port[ROW] & 0xC0) == BEEP
plot    subroutine
        lr a,ink
        outs COLOUR
        lr a,xPos
        com
        outs COLUMN
        lr a,yPos
        com
        ni %00111111
        xs tone
        outs ROW
        li IDLE | WRITE
        outs CONTROL
        li IDLE
        outs CONTROL
        li 256 - 6              ; give the video circuit time to store it
.wait   inc
        bnz .wait
        pop

; Waits about 20 ms. Changes A and count.
; xf8: test about 20 ms: -> clocks > 35000, clocks < 38000
pause   subroutine
        load count, 8
        clr
.wait   inc                     ; 256 turns of 18 clocks
        bnz .wait
        ds count
        bnz .wait
        pop

        org $FFF                ; pad the image to 2 KB
        dc.b $FF
