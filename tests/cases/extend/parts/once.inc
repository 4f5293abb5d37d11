	.EXTEND
	.ONCE
	.BYTE	0AA
	.INCLUDE "once.inc"
pair	.MACRO	n
	.BYTE	n,n
	.ENDM
