; xf8/controllers.inc: the controllers and buttons of the Channel F.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/channel-f.inc"

; read_right reads the right controller: each PAD_ bit is 1 while it is held.
;	In	nothing
;	Out	r0 and A the bits; the zero flag if there is none
;	Changes	A, W, r0
;	Bytes	7
;	Clocks	44
read_right
	CLR
	OUTS	PORT_CONTROL
	OUTS	PORT_RIGHT
	INS	PORT_RIGHT
	COM
	LR	0,A
	POP

; read_left reads the left controller: each PAD_ bit is 1 while it is held.
;	In	nothing
;	Out	r0 and A the bits; the zero flag if there is none
;	Changes	A, W, r0
;	Bytes	7
;	Clocks	60
read_left
	CLR
	OUTS	PORT_CONTROL
	OUTS	PORT_LEFT
	INS	PORT_LEFT
	COM
	LR	0,A
	POP

; read_buttons reads the console's buttons: each BUTTON_ bit is 1 while it is held.
;	In	nothing
;	Out	r0 and A the bits; the zero flag if there is none
;	Changes	A, W, r0
;	Bytes	8
;	Clocks	46
read_buttons
	CLR
	OUTS	PORT_CONTROL
	INS	PORT_BUTTONS
	COM
	NI	0x0F
	LR	0,A
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test read_right calls read_right: port[1]=any -> r0 == a, zero == (a == 0)
; xf8: test read_right pushed left calls read_right: port[1]=0x7D, port[4]=0 -> r0 == PAD_PUSH + PAD_LEFT
; xf8: test read_left calls read_left: port[4]=any -> r0 == a, zero == (a == 0)
; xf8: test read_left pulled back calls read_left: port[4]=0xBB, port[1]=0 -> r0 == PAD_PULL + PAD_BACK
; xf8: test read_buttons calls read_buttons: port[0]=0..15 -> r0 == a, r0 < 16, zero == (a == 0)
; xf8: test read_buttons 1 and 3 calls read_buttons: port[0]=0x0A -> r0 == BUTTON_1 + BUTTON_3
	.ENDC
