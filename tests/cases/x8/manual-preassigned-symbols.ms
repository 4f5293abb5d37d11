; S, I and D are ordinary symbols that already hold 0C, 0D and 0E.
;; at 0000: 0C 0D 0E 0D 4C 5D 3E
	.BYTE	S,I,D,S+1	;! W:PN ;! W:PN ;! W:PN ;! W:PN
S	.EQU	0C
I	.EQU	1	;! E:ML
D	.SET	2	;! E:ML
	LR	A,S
	LR	I,A
	DS	D
	.END
