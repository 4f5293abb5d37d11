; Catch, a game for the Channel F. Move the basket left and right with the
; right controller, and catch what falls. Three misses end a game; push the
; controller to play again.
;
;	xf8 run catch.ms		the arrows move, space pushes, Esc ends

	.DECM

CTRL	.EQU	0		; ports
COLOUR	.EQU	1		; reading it gives the right controller
COLUMN	.EQU	4
ROW	.EQU	5		; bits 7-6 are the tone

DELAY	.EQU	^H8F		; the BIOS
CLRSCR	.EQU	^H0D0
PUSHK	.EQU	^H107
POPK	.EQU	^H11E
DRAWCH	.EQU	^H679

GREEN	.EQU	^H00		; pixel values for the port
RED	.EQU	^H40
BLUE	.EQU	^H80
ERASE	.EQU	^H0C0

INK	.EQU	0		; BOX's arguments. The BIOS destroys r0 to r8, and K
LEFT	.EQU	1
TOP	.EQU	2
WIDE	.EQU	3
HIGH	.EQU	4
COUNT	.EQU	5
FRUITX	.EQU	7		; these two are set anew after each use of DRAWCH
FRUITY	.EQU	8
BASKET	.EQU	9		; its left edge
SCORE	.EQU	10		; two decimal digits
LIVES	.EQU	11		; the random number is in r16, where IS stays

FLOOR	.EQU	56		; the basket's row
SPAN	.EQU	14		; and its width

	.ORG	^H800
	.BYTE	^H55,^H2B	; the cartridge header

; xf8: test first screen runs 0.75 -> screen == "catch.png"
; xf8: test left alone it ends runs 10 -> r[LIVES] == 0
START	LI	^H93		; a light blue sky
	LR	3,A
	PI	CLRSCR
	LISU	2
	LISL	0
	CLR
	LR	SCORE,A
	LIS	3
	LR	LIVES,A
	LI	48
	LR	BASKET,A
	LI	GREEN		; the grass
	LR	INK,A
	LIS	4
	LR	LEFT,A
	LI	FLOOR+3
	LR	TOP,A
	LI	102
	LR	WIDE,A
	LIS	3
	LR	HIGH,A
	PI	BOX

DROP	PI	STATUS
	LR	A,S		; the next random number is 5 times the last, plus 17
	SL	1
	SL	1
	AS	S
	AI	17
	LR	S,A
	SR	1
	SR	1
	AI	21
	LR	FRUITX,A
	LIS	13
	LR	FRUITY,A

FRAME	LI	RED
	LR	INK,A
	PI	FRUIT
	PI	STEER
	PI	STEER
	LIS	9
	LR	5,A
	PI	DELAY
	LI	ERASE
	LR	INK,A
	PI	FRUIT
	LR	A,FRUITY
	INC
	LR	FRUITY,A
	CI	FLOOR-2
	BNZ	FRAME

	LR	A,BASKET	; caught if FRUITX+2-BASKET is below SPAN+2
	COM
	AS	FRUITX
	AI	3
	CI	SPAN+1
	BNC	MISS
	LI	^H67		; decimal addition takes one operand plus 66
	ASD	SCORE
	LR	SCORE,A
	LI	^H40
	BR	BEEP
MISS	DS	LIVES
	LI	^H0C0
BEEP	OUTS	ROW
	LI	30
	LR	5,A
	PI	DELAY
	CLR
	OUTS	ROW
	XS	LIVES
	BNZ	DROP

	PI	STATUS
OVER	PI	KEYS
	NI	^H80
	BZ	OVER
	JMP	START

; Returns the right controller in A, with a 1 for each move.
; xf8: test keys: port[COLOUR]=any -> a == 255 - old(port[COLOUR])
KEYS	CLR
	OUTS	CTRL
	OUTS	COLOUR
	INS	COLOUR
	COM
	POP

; Moves the basket by one pixel, if the controller says so, and draws it.
; xf8: test steer right: r[BASKET]=4..92, port[COLOUR]=0xFE ->
;	r[BASKET] == old(r[BASKET]) + (old(r[BASKET]) < 92)
; xf8: test steer left: r[BASKET]=4..92, port[COLOUR]=0xFD ->
;	r[BASKET] == old(r[BASKET]) - (old(r[BASKET]) > 4)
STEER	LR	K,P
	PI	KEYS
	LR	COUNT,A
	NI	1
	BZ	$1
	LR	A,BASKET
	CI	106-SPAN
	BZ	$2
	LR	LEFT,A
	INC
	LR	BASKET,A
	BR	$3
$1	LIS	2
	NS	COUNT
	BZ	$2
	LR	A,BASKET
	CI	4
	BZ	$2
	AI	SPAN-1
	LR	LEFT,A
	DS	BASKET
$3	LI	ERASE		; the column that it has left
	LR	INK,A
	LIS	1
	LR	WIDE,A
	PI	STRIP
$2	LI	BLUE
	LR	INK,A
	LR	A,BASKET
	LR	LEFT,A
	LIS	SPAN
	LR	WIDE,A
	PI	STRIP
	PK

; Shows the score in green and the lives in red. DRAWCH destroys K, so the return
; address waits on the BIOS's stack.
; xf8: test status keeps the stack: r[SCORE]=0..0x99, r[LIVES]=0..3 ->
;	r59 == old(r59), r[SCORE] == old(r[SCORE])
STATUS	LR	K,P
	PI	PUSHK
	LIS	11		; the right edge of the first glyph
	LR	1,A
	LIS	6
	LR	2,A
	LR	A,SCORE
	SR	4
	OI	^H0C0
	LR	0,A
	PI	DRAWCH
	LIS	15
	NS	SCORE
	OI	^H0C0
	LR	0,A
	PI	DRAWCH
	LI	102
	LR	1,A
	LR	A,LIVES
	OI	^H80
	LR	0,A
	PI	DRAWCH
	PI	POPK
	PK

STRIP	LI	FLOOR
	LR	TOP,A
	LIS	2
	LR	HIGH,A
	BR	BOX

FRUIT	LR	A,FRUITX
	LR	LEFT,A
	LR	A,FRUITY
	LR	TOP,A
	LIS	3
	LR	WIDE,A
	LR	HIGH,A

; Fills a rectangle. The ports take the row and the column inverted.
; xf8: test box: r[INK]=RED, r[LEFT]=10, r[TOP]=20, r[WIDE]=1..8,
;	r[HIGH]=1..8 -> pixel[10,20] == 2, pixel[10 + r[WIDE], 20] == 0,
;	pixel[9 + r[WIDE], 19 + old(r[HIGH])] == 2,
;	pixel[10, 20 + old(r[HIGH])] == 0
BOX	LR	A,INK
	OUTS	COLOUR
$1	LR	A,TOP
	AS	HIGH
	AI	-1
	COM
	NI	^H3F
	OUTS	ROW
	LR	A,WIDE
	LR	COUNT,A
$2	LR	A,LEFT
	AS	COUNT
	AI	-1
	COM
	OUTS	COLUMN
	LI	^H60
	OUTS	CTRL
	LI	^H40
	OUTS	CTRL
	LIS	3		; the video memory needs time for each pixel
$3	AI	-1
	BNZ	$3
	DS	COUNT
	BNZ	$2
	DS	HIGH
	BNZ	$1
	POP
	.END
