; xf8/mask.inc: sprites of one colour on the Channel F.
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

; blit_mask draws a colour where a mask of one bit a pixel has a 1, and leaves the
; rest alone. To erase the sprite, draw it again in BACKGROUND.
;	In	r0 x, r1 y, r2 colour, r3 width, r4 height, DC the mask
;	Out	DC just past the mask
;	Changes	A, W, DC, r5-r7
;	Bytes	84
;	Clocks	154 + r4*(133 + 174*r3)
blit_mask
	LR	A,ARG_COLOUR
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
$2	LR	A,ARG_X		; a new byte at every eighth pixel
	XS	7
	NI	7
	BNZ	$3
	LM
	LR	5,A		; r5 has the next pixel in its top bit
$3	LR	A,5
	AS	5
	LR	5,A
	BNC	$4
	LR	A,7
	video_column
	video_write 112
$4	LR	A,7		; the next column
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
	delay_clocks 36		; the last pixel's time
$9	video_end
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test blit_mask calls blit_mask: r0=0..7, r1=9, r2=RED, r3=8, r4=1, dc=0x2800, mem[dc]=any,
;	pixel[r0+4,13]=BLUE -> pixel[r0+4,13] == (mem[0x2800] & 128 ? RED : BLUE),
;	pixel[r0+7,13] == (mem[0x2800] & 16 ? RED : 0), pixel[r0+11,13] == (mem[0x2800] & 1 ? RED : 0),
;	port[0] == 0, port[1] == 0, port[4] == 0
; xf8: test blit_mask pads its rows calls blit_mask: r0=0, r1=0, r2=0..3, r3=0..16, r4=0..2, dc=0x2800,
;	mem[dc]=0xFF, mem[dc+1]=0xFF, mem[dc+2]=0xFF, mem[dc+3]=0xFF -> dc == 0x2800 + (r3+7)/8*r4,
;	pixel[3+r3,3+r4] == (r3*r4 ? r2 : 0), pixel[4+r3,4] == 0, pixel[4,4+r4] == 0
	.ENDC
