; xf8/box.inc: a filled rectangle on the Channel F.
;
; x=0, y=0 is the top left of the screen. Nothing is clipped: x wraps at 128 and y at
; 64, and a pixel at x=121 or 122 (that is, -7 or -6) changes its row's palette.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/video.inc"

; box fills a rectangle. With no width or no height it draws nothing.
;	In	r0 x, r1 y, r2 colour, r3 width, r4 height
;	Changes	A, W, r6, r7
;	Bytes	72
;	Clocks	118 + r4*(122 + 172*r3)
box	LR	A,ARG_COLOUR
	video_colour
	CLR
	XS	ARG_WIDTH
	BZ	$9
	CLR
	XS	ARG_HEIGHT
	BZ	$9
	LR	A,ARG_Y		; r6 is y, and r7 is x
	LR	6,A
$1	LR	A,6
	video_row
	LR	A,ARG_X
	LR	7,A
$2	LR	A,7
	video_column
	video_write 56
	LR	A,7		; the next column
	INC
	LR	7,A
	LR	A,ARG_X
	AS	ARG_WIDTH
	XS	7
	BNZ	$2
	LR	A,6		; the next row
	INC
	LR	6,A
	LR	A,ARG_Y
	AS	ARG_HEIGHT
	XS	6
	BNZ	$1
$9	video_end
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test box calls box: r0=20, r1=30, r2=0..3, r3=1..12, r4=1..12 ->
;	pixel[24,34] == r2, pixel[23+r3,33+r4] == r2, pixel[23,34] == 0, pixel[24,33] == 0,
;	pixel[24+r3,33+r4] == 0, pixel[23+r3,34+r4] == 0, port[0] == 0, port[1] == 0, port[4] == 0
; xf8: test box of any width calls box: r0=250, r1=0, r2=RED, r3=1..255, r4=1 -> pixel[(r0+r3+3) & 127, 4] == RED
; xf8: test box of any height calls box: r0=0, r1=250, r2=RED, r3=1, r4=1..255 -> pixel[4, (r1+r4+3) & 63] == RED
; xf8: test box with no width calls box: r0=0, r1=0, r2=RED, r3=0, r4=any -> pixel[4,4] == 0
; xf8: test box with no height calls box: r0=0, r1=0, r2=RED, r3=any, r4=0 -> pixel[4,4] == 0
	.ENDC
