; Values that are loaded again, saved for a caller, or left alone by the call.
;; command: check
	.ORG	800
	.BYTE	55,2B
	PI	0D0
	CLR
	LR	1,A
	LR	2,A
	LR	3,A
AGAIN	OI	0C0
	LR	0,A
	PI	679
	PI	SAVES
	DS	3
	DS	4
	DS	9
	LISU	0
	LISL	7
	CLR
	LR	I,A
	DS	7
	LR	A,0		; the glyph's number is kept
	NI	3F
	INC
	BNZ	AGAIN

	PI	0D0
	LISU	0		; a loop loads r3 to r0
	LISL	3
	DCI	SAVES
$1	LM
	LR	D,A
	BR7	$1
	DS	0
	LIS	1		; and the first round of this one loads r8
	LR	9,A
$2	DS	9
	BNZ	$3
	LIS	8
	LR	9,A
	LR	8,A
$3	DS	8
	BR	$2

SAVES	LR	J,W
	LR	Q,DC
	LR	DC,Q
	LR	W,J
	POP
	.END
