; xf8/text.inc: text and numbers on the Channel F.
;
; Characters are 5 high and 2 to 6 wide; digits and the space are 4 wide. A character's
; empty pixels are drawn as background, so a new score covers the old one. Small
; letters show as capitals, and what is not ASCII as a question mark. The three
; routines share the code of draw_char.
;
; x=0, y=0 is the top left of the screen. Nothing is clipped: x wraps at 128 and y at
; 64, and a pixel at x=121 or 122 (that is, -7 or -6) changes its row's palette.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/video.inc"
	.INCLUDE "xf8/font.inc"

; draw_number draws the last digits of a number in decimal, with zeros in front.
;	In	r0 x, r1 y, r2 colour, r3:r4 the number, r5 how many digits, 1 to 5
;	Out	r0 the next x
;	Changes	A, W, DC, Q, r0, r3-r8
;	Bytes	56
;	Clocks	29984
draw_number
	LR	A,5
	LR	QL,A
	LIS	5		; r8 counts the five places down
	LR	8,A
xf8_text_digit
	DCI	$4-2
	LR	A,8
	ADC
	ADC
	LM			; r6:r7 is minus the place's value
	LR	6,A
	LM
	LR	7,A
	LI	0x30		; r5 is the digit's character
	LR	5,A
$1	LR	A,4		; does it fit?
	AS	7
	LR	A,3
	LNK
	BC	$2
	AS	6
	BNC	$3
$2	LR	A,4		; then take it away
	AS	7
	LR	4,A
	LR	A,3
	LNK
	AS	6
	LR	3,A
	LR	A,5
	INC
	LR	5,A
	BR	$1
$3	LR	A,QL		; is this place wanted?
	COM
	AS	8
	BC	xf8_text_next
	LR	A,5
	BR	xf8_text_glyph
$4	.DBYTE	0xFFFF,0xFFF6,0xFF9C,0xFC18,0xD8F0

; draw_text draws a string that ends in a byte of 0.
;	In	r0 x, r1 y, r2 colour, DC the string
;	Out	r0 the next x, DC just past the 0
;	Changes	A, W, DC, Q, r0, r5-r8
;	Bytes	10
;	Clocks	86 + 7094*characters
draw_text
	CLR
	LR	8,A
	LM
	CI	0
	BZ	xf8_text_end
	LR	Q,DC
	BR	xf8_text_glyph

; draw_char draws one character.
;	In	r0 x, r1 y, r2 colour, r3 the character
;	Out	r0 the next x
;	Changes	A, W, DC, r0, r5-r8
;	Bytes	108
;	Clocks	7054
draw_char
	LIS	1
	LR	8,A
	LR	A,3
	BR	xf8_text_glyph

; All three come here after each character. r8 is how many were left, or 0 in a string.
xf8_text_next
	DS	8
	BZ	xf8_text_end
	BP	xf8_text_digit
	LR	DC,Q
	BR	draw_text
xf8_text_end
	video_end
	POP

xf8_text_glyph
	CI	0x5F
	BC	$1
	AI	0xE0		; a small letter becomes a capital
$1	AI	0xE0		; the font starts at the space
	CI	0x3F
	BC	$2
	LI	0x1F		; the question mark
$2	DCI	xf8_font
	.REPT	5
	ADC
	.ENDR
	LR	A,ARG_Y		; r6 is y, r7 is x, and r5 the rest of the row
	LR	6,A
$3	LR	A,6
	video_row
	LR	A,ARG_X
	LR	7,A
	LM
	LR	5,A
$4	LR	A,5
	AS	5
	BZ	$6
	LR	5,A
	CLR
	BNC	$5
	LR	A,ARG_COLOUR
$5	video_colour
	LR	A,7
	video_column
	video_write 84
	LR	A,7
	INC
	LR	7,A
	BR	$4
$6	LR	A,6
	INC
	LR	6,A
	LR	A,ARG_Y
	AI	5
	XS	6
	BNZ	$3
	LR	A,7
	LR	ARG_X,A
	BR	xf8_text_next

	.IFDEF	TEST_LIBRARY
; xf8: test draw_char calls draw_char: r0=0, r1=0, r2=0..3, r3=any -> r0 >= 2, r0 <= 6,
;	port[0] == 0, port[1] == 0, port[4] == 0
; xf8: test draw_char fills its cell calls draw_char: r0=0, r1=0, r2=RED, r3='l', pixel[5,4]=BLUE, pixel[8,8]=BLUE ->
;	r0 == 5, pixel[4,4] == RED, pixel[7,8] == RED, pixel[5,4] == 0, pixel[8,8] == 0
; xf8: test draw_text calls draw_text: r0=0, r1=0, r2=RED, dc=0x2800, mem[dc]=1..255, mem[dc+1]='w', mem[dc+2]=0 ->
;	dc == 0x2803, pixel[r0+2,4] == RED, port[0] == 0, port[1] == 0, port[4] == 0
; xf8: test draw_text with nothing calls draw_text: r0=7, r1=0, r2=RED, dc=0x2800, mem[dc]=0 -> r0 == 7, dc == 0x2801
; xf8: test draw_number calls draw_number: r0=0, r1=0, r2=RED, r3=any, r4=0x5F, r5=1..5 -> r0 == 4*old(r5),
;	(pixel[r0+1,5] == RED) == ((old(r3)*256 + old(r4)) % 10 == 1),
;	port[0] == 0, port[1] == 0, port[4] == 0
	.ENDC
