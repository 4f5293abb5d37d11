; Registers 12 to 14 are S, I and D, however the number comes about.
BASE	.EQU	0A
	LR	A,0C	;! W:RN
	LR	0D,A	;! W:RN
	DS	0E	;! W:RN
	DS	0E	;! W:RN
	AS	BASE+2	;! W:RN
	ASD	LATER	;! W:RN
	XS	^D14	;! W:RN
	NS	0C	;! W:RN
	LR	A,BASE+1
	LIS	0C
	INS	0D
LATER	.EQU	BASE+3
	.END
;; at 0000: 4C 5D 3E 3E CC DD EE FC 4B 7C AD
