	.EXTEND
	.FILL	1	;! E:OM
	.FILL	1,100	;! E:IO
	.FILL	later,1	;! E:TL
	.BLOCK	later	;! E:TL
	.ALIGN	0	;! E:IO
later	.EQU	1
	.ORG	0FFF0
	.BLOCK	10
	.ORG	0FFF0
	.BLOCK	11	;! E:IO
	.END
