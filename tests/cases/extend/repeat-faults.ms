	.EXTEND
	.REPT	later	;! E:TL
	.ENDR
	.REPT	3,1	;! E:OS
	.ENDR
	.REPT	3
	LI	100	;! E:IO
	.IF	0	;! W:UC
	.ENDR
later	NOP
	.REPT	2	;! E:BN
	.END
