; xf8/palette.inc: the palettes of rows on the Channel F.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/video.inc"

; set_palette gives some rows one palette. It goes on in blit_palettes.
;	In	r1 y, r2 palette, r4 height
;	Changes	A, W, r5-r8
;	Bytes	5
;	Clocks	100 + 502*r4
set_palette
	LR	A,ARG_PALETTE
	LR	5,A
	CLR
	BR	xf8_palettes

; blit_palettes gives each row its palette from a table, one byte a row. xf8 gfx puts
; that table after the pixels, so call this straight after blit.
;	In	r1 y, r4 height, DC the table
;	Out	DC just past the table
;	Changes	A, W, DC, r5-r8
;	Bytes	89
;	Clocks	78 + 514*r4
blit_palettes
	LIS	1
xf8_palettes
	LR	8,A		; r8 is 1 if there is a table
	CLR
	XS	ARG_HEIGHT
	BZ	$9
	LR	A,ARG_Y		; r6 is y, and r5 its palette
	LR	6,A
$1	LR	A,6
	video_row
	CLR
	XS	8
	BZ	$2
	LM
	LR	5,A
$2	LR	A,5		; bit 0 goes to the first column
	SL	1
	video_colour
	LI	127-PALETTE_COLUMN
	OUTS	PORT_COLUMN
	video_write 20
	LR	A,5		; and bit 1 to the second
	video_colour
	LI	126-PALETTE_COLUMN
	OUTS	PORT_COLUMN
	video_write 40
	LR	A,6
	INC
	LR	6,A
	LR	A,ARG_Y
	AS	ARG_HEIGHT
	XS	6
	BNZ	$1
$9	video_end
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test set_palette calls set_palette: r1=0..7, r2=0..3, r4=1..50 ->
;	(pixel[126,r1+4] & 2) + pixel[125,r1+4]/2 == r2, (pixel[126,r1+r4+3] & 2) + pixel[125,r1+r4+3]/2 == r2,
;	(pixel[126,r1+3] & 2) + pixel[125,r1+3]/2 == 0, (pixel[126,r1+r4+4] & 2) + pixel[125,r1+r4+4]/2 == 0,
;	port[0] == 0, port[1] == 0, port[4] == 0
; xf8: test set_palette with no height calls set_palette: r1=0, r2=3, r4=0 -> (pixel[126,4] & 2) + pixel[125,4]/2 == 0
; xf8: test blit_palettes calls blit_palettes: r1=0..55, r4=2, dc=0x2800, mem[dc]=0..3, mem[dc+1]=0..3 ->
;	(pixel[126,r1+4] & 2) + pixel[125,r1+4]/2 == mem[0x2800],
;	(pixel[126,r1+5] & 2) + pixel[125,r1+5]/2 == mem[0x2801], dc == 0x2802
	.ENDC
