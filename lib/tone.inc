; xf8/tone.inc: the tones of the Channel F.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/channel-f.inc"
	.INCLUDE "xf8/delay.inc"

; set_tone starts a tone, or ends it with TONE_OFF. It sounds on while the program draws.
;	In	r0 TONE_OFF, TONE_HIGH, TONE_MIDDLE or TONE_LOW
;	Changes	A
;	Bytes	3
;	Clocks	28
set_tone
	LR	A,0
	OUTS	PORT_TONE
	POP

; beep plays a tone, waits, and ends it. With TONE_OFF it is a rest.
;	In	r0 the tone, r1 milliseconds, 1 to 255; 0 counts as 256
;	Changes	A, W, r1
;	Bytes	17
;	Clocks	(r1 ? r1 : 256)*CPU_KHZ + 46
beep	LR	A,0
	OUTS	PORT_TONE
$1	delay_clocks [CPU_KHZ/2*2]-20
	DS	1
	BNZ	$1
	CLR
	OUTS	PORT_TONE
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test set_tone calls set_tone: r0=any -> port[5] == r0
; xf8: test beep calls beep: r0=TONE_LOW, r1=any -> port[5] == TONE_OFF,
;	clocks == (old(r1) ? old(r1) : 256)*(CPU_KHZ/2*2) + 46
	.ENDC
