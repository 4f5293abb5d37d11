;; says: is written '=='
	.EXTEND
	LI	1=1	;! E:OS
	LI	1<<	;! E:OS
	LI	1%0	;! E:IO
	LI	5%later
later	.EQU	3
	.END
;; at 0000: 20 00 20 00 20 00 20 02
