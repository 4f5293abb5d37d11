; S, I and D are 0C, 0D and 0E wherever they stand, but only a register's place is meant for them.
	LI	D	;! W:PN
	LIS	S	;! W:PN
	CI	I+1	;! W:PN
	OUTS	D	;! W:PN
	DCI	D	;! W:PN
	.BYTE	0A,D	;! W:PN
	LR	A,^HD	;! W:PN
	LR	A,S-1	;! W:PN
NEXT	.EQU	D+1	;! W:PN
	LI	NEXT
CR	.EQU	^HD	;! W:PN
	LI	CR
EOL	.EQU	D
	LI	EOL	;! W:PN
	.IFZERO	D	;! W:PN
	LI	D
	.ENDC
	.IFDEF	D
	LI	0D
	LI	'D
	.ENDC
	.END
;; says: write 0D
;; at 0000: 20 0E 7C 25 0E BE 2A 00 0E 0A 0E 4E 4B 20 0F 20 0E 20 0E 20 0D 20 44
