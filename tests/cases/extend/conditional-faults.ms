	.EXTEND
	.ELSE	;! E:BN
	.ELIF	1	;! E:BN
	.IF	0
	.ELSE
	.ELIF	1	;! E:BN
	.ENDC
	.IF	later	;! E:TL
	COM
	.ELSE
	COM
	.ENDC
closer	.MACRO
	.ENDC	;! E:MO
	.IF	0	;! W:UC
	.ENDM
	.IF	1
	closer
	.ENDC
later	NOP
	.END
;; at 0000: 2B
