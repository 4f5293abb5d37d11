	.EXTEND
open	.MACRO	;! E:BN
	NOP
	.END
