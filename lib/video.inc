; xf8/video.inc: the steps of writing a pixel, for drawing routines.
;
; It holds no bytes, only macros. Each changes A and W.
;
; A console takes up to one line of the picture, 64 microseconds, to store a pixel.
; So the ports must rest for 128 clocks, which is enough for PAL too. Meanwhile the
; controllers stay blocked, or what the player holds would reach the video.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/channel-f.inc"
	.INCLUDE "xf8/delay.inc"

; A holds the colour.
video_colour	.MACRO
	COM
	SL	0x4
	SL	1
	SL	1
	OUTS	PORT_COLOUR
	.ENDM

; A holds x.
video_column	.MACRO
	AI	SCREEN_MARGIN
	COM
	OUTS	PORT_COLUMN
	.ENDM

; A holds y. The tone goes on. It changes r7.
video_row	.MACRO
	AI	SCREEN_MARGIN
	COM
	NI	VIDEO_ROWS-1
	LR	0x7,A
	INS	PORT_TONE
	NI	0xC0
	XS	0x7
	OUTS	PORT_ROW
	.ENDM

; Writes the pixel, and waits. Give the fewest clocks that the code takes from
; here to its next OUTS.
video_write	.MACRO	spent
	LI	CONTROL_BLOCK+CONTROL_WRITE
	OUTS	PORT_CONTROL
	LI	CONTROL_BLOCK
	OUTS	PORT_CONTROL
	delay_clocks 0x78-[spent]
	.ENDM

; Makes the controllers readable again.
video_end	.MACRO
	CLR
	OUTS	PORT_CONTROL
	OUTS	PORT_COLOUR
	OUTS	PORT_COLUMN
	.ENDM
