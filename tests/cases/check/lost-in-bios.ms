; What a console's BIOS destroys, read directly, in a routine, through IS and after a return.
;; command: check
DELAY	.EQU	8F
CLRSCR	.EQU	0D0
PUSHK	.EQU	107
POPK	.EQU	11E
DRAWCH	.EQU	679
	.ORG	800
	.BYTE	55,2B
	DCI	TEXT
	PI	DRAWCH
	BZ	$1		;! W:BV
$1	LR	A,8		;! W:BV
	LM			;! W:BV
	LR	A,3
	AS	4
	PI	DRAWCH		;! W:BV
	PI	DEEP
	LISU	6
	LISL	3
	LR	A,I
	LR	A,S		;! W:BV
	PI	CLRSCR
	LR	A,S		;! W:BV
	PI	CLRSCR		;! W:BV
	PI	SAFE
	DS	7		;! W:BV
	CLR
	LR	6,A
	LR	5,A
	PI	DELAY
	DS	6		;! W:BV
	PI	UNSAFE
	BR	.

DEEP	DS	6		;! W:BV
	POP

SAFE	LR	K,P
	PI	PUSHK
	PI	POPK
	PK

UNSAFE	LR	K,P
	LR	0,A
	LR	1,A
	LR	2,A
	PI	DRAWCH
	PK			;! W:BV

TEXT	.BYTE	1
	.END
