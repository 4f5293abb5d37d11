; xf8/blit.inc: pictures and sprites in colour on the Channel F.
;
; The data is as xf8 gfx writes it: rows from the top, the leftmost pixel in the
; highest bits, and each row padded to whole bytes.
;
; x=0, y=0 is the top left of the screen. Nothing is clipped: x wraps at 128 and y at
; 64, and a pixel at x=121 or 122 (that is, -7 or -6) changes its row's palette.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/video.inc"

; blit_over is like blit, and goes on in it, but leaves alone what lies under the
; picture's background.
;	In	r0 x, r1 y, r3 width, r4 height, DC the pixels
;	Out	DC just past the pixels
;	Changes	A, W, DC, r5-r8
;	Bytes	3
;	Clocks	140 + r4*(131 + 201*r3)
blit_over
	CLR
	BR	xf8_blit

; blit draws a picture of two bits a pixel, with its background.
;	In	r0 x, r1 y, r3 width, r4 height, DC the pixels
;	Out	DC just past the pixels
;	Changes	A, W, DC, r5-r8
;	Bytes	85
;	Clocks	126 + r4*(131 + 201*r3)
blit	LIS	1
xf8_blit
	LR	8,A		; r8 is 1 if the background is drawn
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
$2	LR	A,ARG_X		; a new byte at every fourth pixel
	XS	7
	NI	3
	BNZ	$3
	LM
	LR	5,A		; r5 has the next pixel in its top bits
$3	LR	A,5
	NI	0xC0
	XS	8
	BZ	$4
	COM
	OUTS	PORT_COLOUR
	LR	A,7
	video_column
	video_write 120
$4	LR	A,5
	SL	1
	SL	1
	LR	5,A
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
	delay_clocks 28		; the last pixel's time
$9	video_end
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test blit calls blit: r0=0..3, r1=9, r3=4, r4=1, dc=0x2800, mem[dc]=any, pixel[r0+5,13]=RED ->
;	pixel[r0+4,13]*64 + pixel[r0+5,13]*16 + pixel[r0+6,13]*4 + pixel[r0+7,13] == mem[0x2800],
;	port[0] == 0, port[1] == 0, port[4] == 0
; xf8: test blit pads its rows calls blit: r0=0, r1=0, r3=0..8, r4=0..2, dc=0x2800,
;	mem[dc]=0xFF, mem[dc+1]=0xFF, mem[dc+2]=0xFF, mem[dc+3]=0xFF -> dc == 0x2800 + (r3+3)/4*r4,
;	pixel[3+r3,3+r4] == (r3*r4 ? GREEN : 0), pixel[4+r3,4] == 0, pixel[4,4+r4] == 0
; xf8: test blit_over calls blit_over: r0=0, r1=0, r3=1, r4=1, dc=0x2800, mem[dc]=any, pixel[4,4]=0..3 ->
;	pixel[4,4] == (mem[0x2800]/64 ? mem[0x2800]/64 : old(pixel[4,4])), dc == 0x2801
	.ENDC
