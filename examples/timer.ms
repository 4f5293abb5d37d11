	.TITLE	3853 TIMER INTERRUPT
; Counts timer interrupts, and flips bit 0 of port 0 at every 160th:
; about twice a second on a 3850 with a 3853 and a 2 MHz clock.
;
; The timer interrupts 2 + 31 * 200 = 6,202 clocks after it is loaded.
; The handler loads it again, so a tick is longer than that by the few
; dozen clocks between the request and the OUTS.

COUNTS	.EQU	^D200		; timer counts in a tick
PERIOD	.EQU	^D160		; ticks between flips

VECHI	.EQU	0C		; ports of the 3853
VECLO	.EQU	0D
CONTRL	.EQU	0E
TIMER	.EQU	0F

LED	.EQU	0		; registers of the main program
DUE	.EQU	1
TICKS	.EQU	7		; registers of the handler, with J (9)
SAVEA	.EQU	8

	.ORG	0		; a reset leaves interrupts off
START	CLR
	LR	LED,A
	LR	DUE,A
	LR	TICKS,A
	LI	^MTICK		; the handler's address, byte by byte
	OUTS	VECHI
	LI	^LTICK
	OUTS	VECLO
	LI	^TCOUNTS	; the timer is a shift register, and ^T
	OUTS	TIMER		; gives its pattern for so many counts
	LIS	^B11		; choose the timer as the source
	OUTS	CONTRL
	EI

; Only the handler writes TICKS, so no tick is lost to a race.
MAIN	LR	A,DUE
	AI	PERIOD
	LR	DUE,A
$1	LR	A,TICKS		; an interrupt may come anywhere here,
	XS	DUE		; so it must keep A and the flags
	BNZ	$1
	LR	A,LED
	XI	1
	LR	LED,A
	OUTS	0
	BR	MAIN

; An interrupt puts its return address in P, the only return register.
; So the handler calls nothing, and a subroutine that runs with
; interrupts on would have to start with LR K,P and return with PK.

	.ORG	40		; the 3853 clears bit 7 of a timer vector
TICK	LR	SAVEA,A
	LR	J,W
	LI	^TCOUNTS
	OUTS	TIMER
	LR	A,TICKS
	INC
	LR	TICKS,A
	LR	A,SAVEA
	LR	W,J		; W was saved with interrupts off
	EI			; no interrupt comes between EI and POP
	POP

; xf8: test off at first runs 0.49 -> port[0] == 0
; xf8: test on after 160 ticks runs 0.51 -> port[0] == 1
; xf8: test off after 320 ticks runs 1.01 -> port[0] == 0
; xf8: test the handler keeps A and the flags calls TICK: a=any,
;	w=0..15, r[TICKS]=254..255 -> a == old(a), w == old(w) + 16,
;	r[TICKS] == (old(r[TICKS]) + 1) % 256

	.END
