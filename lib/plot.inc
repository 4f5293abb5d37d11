; xf8/plot.inc: one pixel on the Channel F.
;
; x=0, y=0 is the top left of the screen. Nothing is clipped: x wraps at 128 and y at
; 64, and a pixel at x=121 or 122 (that is, -7 or -6) changes its row's palette.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/video.inc"

; plot sets a pixel.
;	In	r0 x, r1 y, r2 colour
;	Changes	A, W, r7
;	Bytes	43
;	Clocks	336
plot	LR	A,ARG_COLOUR
	video_colour
	LR	A,ARG_X
	video_column
	LR	A,ARG_Y
	video_row
	video_write 4
	video_end
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test plot calls plot: r0=0..127, r1=0..63, r2=0..3 ->
;	pixel[(r0+4) & 127, (r1+4) & 63] == r2, port[0] == 0, port[1] == 0, port[4] == 0
; xf8: test plot wraps calls plot: r0=any, r1=250..255, r2=RED -> pixel[(r0+4) & 127, (r1+4) & 63] == RED
	.ENDC
