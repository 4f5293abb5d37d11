; A Channel F BIOS for the simulator: the entries that homebrew calls, at the
; addresses and with the effects that it expects.
;
; It changes fewer registers than a console's, and draws faster. Programs and
; timed input count on both, so each entry is padded to a fixed number of
; clocks. User flag 1 adds the pauses that give it a console's timing.

CTRL	.EQU	0		; ports: bit 5 writes the pixel
COLOUR	.EQU	1		; these three take their values inverted
COLUMN	.EQU	4
ROW	.EQU	5

; Clears the scratchpad, sets the stack index in r59, and starts the cartridge.
	.ORG	0
RESET	DI
	LI	3F
$1	LR	IS,A
	CLR
	LR	S,A
	LR	A,IS
	AI	-1
	BP	$1
	LISU	7
	LISL	3
	LI	28
	LR	S,A
	.IFNZRO	?1
	LI	-^D12
$3	INC
	BNZ	$3
	CI	0
	.ENDC
	DCI	800
	LM
	CI	55
$2	BNZ	$2		; there is no built-in game to fall back on
	JMP	802

; Waits r5 times 2.9 ms, and leaves r5 and r6 at 0.
	.ORG	8F
DELAY
	.IFZERO	?1
	CLR			; 256 turns a unit
	LR	6,A
$1	DS	6
	BNZ	$1
	DS	5
	BNZ	$1
	.ENDC
	.IFNZRO	?1
	LI	0FF		; 255 turns a unit
	LR	6,A
$1	DS	6
	BNZ	$1
	DS	5
	BNZ	DELAY
	.ENDC
	POP

; Clears the screen to the scheme in r3. Changes A, r1 and r2.
	.ORG	0D0
CLRSCR	JMP	CLEAR

; Pushes K at the index in r59. Changes A and r7.
	.ORG	107
PUSHK	LR	A,IS
	LR	7,A
	LISU	7
	LISL	3
	LR	A,S
	AI	2
	LR	S,A
	AI	-1
	LR	IS,A
	LR	A,KL
	LR	S,A
	LR	A,IS
	AI	-1
	LR	IS,A
	LR	A,KU
	LR	S,A
	.IFNZRO	?1
	CI	0
	.ENDC
	BR	DONE

; Pops K. Changes A and r7.
	.ORG	11E
POPK	LR	A,IS
	LR	7,A
	LISU	7
	LISL	3
	LR	A,S
	AI	-2
	LR	S,A
	LR	IS,A
	LR	A,S
	LR	KU,A
	LR	A,IS
	INC
	LR	IS,A
	LR	A,S
	LR	KL,A
	.IFNZRO	?1
	CI	0
	CI	0
	CI	0
	CI	0
	NOP
	.ENDC
DONE	LR	A,7
	LR	IS,A
	POP

; r1 is the inverted column, and r2 the tone with the inverted row.
CLEAR	INS	ROW
	OI	3F
	LR	2,A
$1	LR	A,2
	OUTS	ROW
	LI	0C0
	OUTS	COLOUR
	LI	7F
	LR	1,A
$2	LR	A,1		; two pixels a turn
	OUTS	COLUMN
	LI	60
	OUTS	CTRL
	DS	1
	LR	A,1
	OUTS	COLUMN
	LI	60
	OUTS	CTRL
	.IFNZRO	?1
	LI	-^D24
$3	INC
	BNZ	$3
	.ENDC
	DS	1
	BC	$2

; Rows 50 to 63 stay black unless the low two bits of r31 are 0. For such a row
; r1 becomes 40, which writes no pixel, and otherwise 60. There is no branch
; here, so that r31 has no bearing on the time.
	LR	A,IS
	LR	1,A
	LISU	3
	LISL	7
	LR	A,S
	NI	3
	AI	0FF		; carries if either bit is set
	LR	A,1
	LR	IS,A
	CLR
	LNK
	LR	1,A
	LR	A,2
	NI	3F
	CI	^C^D50&3F	; carries from row 50 on
	LR	A,1
	LNK			; 2 if both carried
	SL	4
	NI	20
	XI	60
	LR	1,A

; Columns 125 and 126 choose the row's palette. A scheme below 80 is black;
; otherwise its low digit is 6 for grey and 3 for blue, and any other is green.
	CLR
	XS	3
	BP	$5
	NI	0F
	CI	6
	BZ	$4
	CLR
	OUTS	COLOUR
	LI	^C^D125&7F
	OUTS	COLUMN
	LR	A,1
	OUTS	CTRL
	LIS	0F
	NS	3
	CI	3
	BZ	$5
$4	CLR
	OUTS	COLOUR
	LI	^C^D126&7F
	OUTS	COLUMN
	LR	A,1
	OUTS	CTRL
$5	LI	-^D42		; padding for the row
$6	INC
	BNZ	$6
	CI	0
	NOP
	LR	A,2
	DS	2
	NI	3F
	BNZ	$1
	LI	-3		; and for the whole call
$7	INC
	BNZ	$7
	CI	0
	NOP
	CLR			; the controllers can be read at once
	OUTS	CTRL
	OUTS	COLOUR
	OUTS	COLUMN
	POP

; Each glyph is five rows, with the leftmost pixel in bit 7 and an end mark in
; bit 2. The sixth byte is 4 times its clocks of padding.
GLYPHS	.BYTE	074,09C,0AC,0CC,074,0	; 0
	.BYTE	024,064,024,024,074,0	; 1
	.BYTE	0F4,00C,074,084,0FC,0	; 2
	.BYTE	0F4,00C,034,00C,0F4,0	; 3
	.BYTE	094,094,0FC,014,014,0	; 4
	.BYTE	0FC,084,0F4,00C,0F4,0	; 5
	.BYTE	074,084,0F4,08C,074,0	; 6
	.BYTE	0FC,00C,014,024,024,0	; 7
	.BYTE	074,08C,074,08C,074,0	; 8
	.BYTE	074,08C,07C,00C,074,0	; 9
	.BYTE	07C,084,0BC,08C,074,0	; G
	.BYTE	074,08C,034,004,024,0	; ?
	.BYTE	0FC,024,024,024,024,0	; T
	.BYTE	004,004,004,004,004,0	; space
	.BYTE	08C,0DC,0AC,08C,08C,0	; M
	.BYTE	08C,054,024,054,08C,0	; X
	.BYTE	0FC,0FC,0FC,0FC,0FC,0	; block
	.BYTE	004,024,004,024,004,0	; colon
	.BYTE	004,004,074,004,004,0	; hyphen
	.BYTE	054,054,054,054,054,^D38*4	; two uprights about the middle
	.BYTE	0A4,0A4,0A4,0A4,0A4,^D38*4	; two at the left
	.BYTE	0C4,0C4,004,004,004,^D50*4	; a dot
	.BYTE	00C,00C,00C,00C,00C,^D48*4	; an upright at the right
	.BYTE	024,024,024,024,024,^D48*4	; one in the middle
	.BYTE	014,014,024,044,044,^D48*4	; a line that turns clockwise
	.BYTE	00C,014,024,044,084,^D48*4
	.BYTE	004,01C,024,0C4,004,^D48*4
	.BYTE	004,0C4,024,01C,004,^D48*4
	.BYTE	084,044,024,014,00C,^D48*4
	.BYTE	044,044,024,014,014,^D48*4
ENDGLY

; Draws glyph r0 (bits 5-0) in colour r0 (bits 7-6: background, blue, red,
; green) on columns r1-4 to r1 and rows r2 to r2+4, and moves r1 on by six.
; Changes A, DC and r5.
	.ORG	679
DRAWCH	DCI	GLYPHS
	LR	A,0
	NI	3F
	CI	[ENDGLY-GLYPHS]/6-1
	BC	$1
	LI	10		; a glyph that we lack shows as a block
$1	SL	1
	ADC
	ADC
	ADC
$2	LM
	LR	5,A		; the pixels that are left of this row
	NI	4
	BZ	$6
	INS	ROW		; the tone from the port, the rest from r2
	XS	2
	COM
	NI	0C0
	XS	2
	COM
	OUTS	ROW
	LR	A,1
	AI	-5
	LR	1,A
$3	LR	A,1
	INC
	LR	1,A
	COM
	OUTS	COLUMN
	LR	A,5
	AS	5
	LR	5,A
	CLR
	BNC	$4
	LR	A,0
$4	COM
	NI	0C0
	OUTS	COLOUR
	LI	60
	OUTS	CTRL
	.IFNZRO	?1
	LI	-6
$5	INC
	BNZ	$5
	CI	0
	NOP
	.ENDC
	LR	A,5
	SL	1
	BNZ	$3		; until only the end mark is left
	LR	A,2
	INC
	LR	2,A
	BR	$2

$6	CLR			; the glyph's padding: 32, 16, 8, 4 and 2 clocks
	XS	5
	BP	$7
	DCI	GLYPHS
	CI	0
$7	SL	1
	BP	$8
	CI	0
	NOP
	NOP
$8	SL	1
	BP	$9
	CI	0
$9	SL	1
	BP	$10
	DS	5
$10	SL	1
	BM	$11
$11	LI	-^D13		; and that of every call
$12	INC
	BNZ	$12
	NOP
	LR	A,2
	AI	-5
	LR	2,A
	LIS	6
	AS	1
	LR	1,A
	CLR			; the controllers can be read at once
	OUTS	CTRL
	OUTS	COLOUR
	OUTS	COLUMN
	POP

; The tests. The xf8.json beside this file gives them a Channel F.
; xf8: test reset runs 0.01: mem[0x800]=0x55, mem[0x802]=0x90,
;	mem[0x803]=0xFF -> pc == 0x802, r0 == 0, r63 == 0, r59 == 40
; xf8: test no cartridge runs 0.01 -> pc < DELAY
; xf8: test delay calls DELAY: r5=1..40 -> r5 == 0, r6 == 0,
;	clocks / old(r5) >= 5100, clocks / old(r5) <= 5160
; xf8: test push calls PUSHK: k=0x1234, r59=40..56, is=any ->
;	r[old(r59)] == 0x12, r[old(r59) + 1] == 0x34,
;	r59 == old(r59) + 2, is == old(is), k == old(k)
; xf8: test pop calls POPK: r59=42..58, r[r59 - 2]=0x12, r[r59 - 1]=any,
;	is=7 -> k == 0x1200 + old(r[r59 - 1]), r59 == old(r59) - 2, is == 7
; xf8: test grey screen calls CLRSCR: r3=0xC6, r31=0..3, is=0,
;	pixel[4,4]=3, pixel[105,61]=3 -> pixel[4,4] == 0,
;	pixel[105,61] == 0, pixel[125,49] == 0, pixel[126,49] == 3,
;	pixel[126,50] == (r31 == 0 ? 3 : 0), is == 0
; xf8: test block calls DRAWCH: r0=0x90, r1=4..120, r2=58..59 ->
;	pixel[old(r1) - 4, r2] == 2, pixel[old(r1), r2 + 4] == 2,
;	pixel[old(r1) + 1, r2] == 0, r1 == old(r1) + 6, r2 == old(r2)
; xf8: test any glyph calls DRAWCH: r0=any, r1=20, r2=10 ->
;	pixel[15,10] == 0, pixel[21,14] == 0, pixel[20,15] == 0, r1 == 26
	.END
