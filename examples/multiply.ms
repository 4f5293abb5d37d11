	.TITLE	8 X 8 MULTIPLY
; Multiplies 123 by 45 and writes the product, 5535 (hex 159F), to
; ports 1 and 0. Shows local symbols and .DINST.
;
;	xf8 run multiply.ms --trace -
;	xf8 test multiply.ms

CALL	.DINST	PI		; second names for three instructions
RETURN	.DINST	POP
ADDC	.DINST	LNK		; adds the carry to A

X	.EQU	0		; scratchpad registers
Y	.EQU	1
HIGH	.EQU	2
LOW	.EQU	3
COUNT	.EQU	4

	.ORG	0
; xf8: test program runs 0.01 -> port[1] == 0x15, port[0] == 0x9F
START	LI	^D123		; PI destroys A, so the arguments
	LR	X,A		; travel in registers
	LI	^D45
	LR	Y,A
	CALL	MUL
	LR	A,HIGH
	OUTS	1
	LR	A,LOW
	OUTS	0
$1	BR	$1		; stop; this $1 belongs to START

; HIGH:LOW = X * Y, unsigned. Changes A, W, Y and COUNT.
; It calls nothing, so its return address can stay in P.
; xf8: test small: r[X]=3, r[Y]=4 -> r[HIGH] == 0, r[LOW] == 12
; xf8: test every product: r[X]=any, r[Y]=any ->
;	r[HIGH]*256 + r[LOW] == old(r[X]) * old(r[Y]),
;	r[X] == old(r[X]), clocks <= 858
MUL	CLR
	LR	HIGH,A
	LR	LOW,A
	LIS	8
	LR	COUNT,A

$1	LR	A,HIGH		; double the product
	SL	1
	LR	HIGH,A
	LR	A,LOW		; SL loses the top bit, but adding a
	AS	LOW		; byte to itself leaves it in the carry
	LR	LOW,A
	LR	A,HIGH
	ADDC
	LR	HIGH,A

	LR	A,Y		; take the next bit of Y, from the top
	AS	Y
	LR	Y,A
	BNC	$2

	LR	A,LOW		; it is 1: add X to the product
	AS	X
	LR	LOW,A
	LR	A,HIGH
	ADDC
	LR	HIGH,A

$2	DS	COUNT
	BNZ	$1
	RETURN

	.END
