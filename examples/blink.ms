; Blinks an LED on bit 0 of port 0, once a second with a 2 MHz clock.
; Numbers are hexadecimal; ^D marks a decimal one.

LED	.EQU	0		; scratchpad registers
INNER	.EQU	1
OUTER	.EQU	2

	.ORG	0		; the F8 starts here after a reset
START	CLR
	LR	LED,A
	LR	INNER,A		; counting down from 0 takes 256 turns

BLINK	LR	A,LED
	XI	1		; flip bit 0
	LR	LED,A
	OUTS	0

; Wait half a second: 195 rounds of 5,138 clocks.
	LI	^D195
	LR	OUTER,A
WAIT	DS	INNER		; 6 clocks
	BNZ	WAIT		; 14, or 12 when it falls through
	DS	OUTER
	BNZ	WAIT
	BR	BLINK

; xf8: test on at first runs 0.49 -> port[0] == 1
; xf8: test off after half a second runs 0.51 -> port[0] == 0
; xf8: test on after a second runs 1.01 -> port[0] == 1

	.END
