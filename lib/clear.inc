; xf8/clear.inc: clears the screen of the Channel F.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/video.inc"

; clear_screen fills the video memory with the background, and gives all rows one palette.
; It takes 0.8 seconds. Call it first, since a console starts with junk on its screen.
;	In	r2 palette
;	Changes	A, W, r6, r7
;	Bytes	106
;	Clocks	1421496
clear_screen
	LI	256-SCREEN_MARGIN	; r6 is y
	LR	6,A
$1	LR	A,6
	video_row
	LR	A,ARG_PALETTE	; bit 0 goes to the first column
	SL	1
	video_colour
	LI	127-PALETTE_COLUMN
	OUTS	PORT_COLUMN
	video_write 20
	LR	A,ARG_PALETTE	; and bit 1 to the second
	video_colour
	LI	126-PALETTE_COLUMN
	OUTS	PORT_COLUMN
	video_write 10
	LI	0xC0		; the background, inverted
	OUTS	PORT_COLOUR
	LI	128		; r7 is the column, inverted: 127, then 0 to 124
	LR	7,A
$2	OUTS	PORT_COLUMN
	video_write 34
	DS	7
	LR	A,7
	CI	127-PALETTE_COLUMN
	BNZ	$2
	LR	A,6
	INC
	LR	6,A
	CI	VIDEO_ROWS-SCREEN_MARGIN
	BNZ	$1
	video_end
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test clear_screen calls clear_screen: r2=0..3, pixel[0,0]=3, pixel[124,63]=3, pixel[127,9]=3 ->
;	pixel[0,0] == 0, pixel[124,63] == 0, pixel[127,9] == 0,
;	(pixel[126,0] & 2) + pixel[125,0]/2 == r2, (pixel[126,63] & 2) + pixel[125,63]/2 == r2,
;	port[0] == 0, port[1] == 0, port[4] == 0
	.ENDC
