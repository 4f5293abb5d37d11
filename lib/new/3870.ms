; A program for the 3870. The timer's interrupt moves a light along the pins of
; port 0, four steps a second.

	.EXTEND
	.DECM
	.INCLUDE "xf8/3870.inc"

COUNTS			.EQU	250	; of 200 clocks each, so 40 ticks a second
STEP_TICKS		.EQU	10

SAVED_A			.EQU	0	; registers
TICKS_LEFT		.EQU	1
LIGHT			.EQU	2

	.ORG	VECTOR_RESET
start	LIS	1
	LR	LIGHT,A
	OUTS	0
	LIS	STEP_TICKS
	LR	TICKS_LEFT,A
	LI	COUNTS
	OUTS	PORT_TIMER
	LI	CONTROL_TIMER+CONTROL_RUN+CONTROL_DIVIDE_2+CONTROL_DIVIDE_5+CONTROL_DIVIDE_20
	OUTS	PORT_CONTROL
	EI

; An interrupt overwrites P, so put DI and EI around any call that you add here.
main_loop
	BR	main_loop

	.ORG	VECTOR_TIMER
; xf8: test keeps A and the flags: a=any, w=0..15, r[TICKS_LEFT]=1..2, r[LIGHT]=1 ->
;	a == old(a), (w & 15) == old(w)
; xf8: test goes round: a=0, w=0, r[TICKS_LEFT]=1, r[LIGHT]=0x80 -> port[0] == 1
tick	LR	SAVED_A,A
	LR	J,W
	DS	TICKS_LEFT
	BNZ	$1
	LIS	STEP_TICKS
	LR	TICKS_LEFT,A
	LR	A,LIGHT
	AS	LIGHT
	LNK			; bit 7 comes round to bit 0
	LR	LIGHT,A
	OUTS	0
$1	LR	A,SAVED_A
	LR	W,J
	EI
	POP

; xf8: test takes four steps a second runs 1.1 -> port[0] == 0x10

	.END
