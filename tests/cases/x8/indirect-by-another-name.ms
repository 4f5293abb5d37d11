; A symbol that is defined as S, I or D names that register on purpose, until it is set to a number.
HERE	.EQU	S
SAME	.EQU	HERE
REG	.SET	I
	LR	A,HERE
	DS	SAME
	LR	REG,A
	AS	DOWN
REG	.SET	0D
	LR	REG,A	;! W:RN
DOWN	.EQU	D
	.END
;; at 0000: 4C 3C 5D CE 5D
