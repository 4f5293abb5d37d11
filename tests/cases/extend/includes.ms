	.EXTEND
	.INCLUDE "parts/once.inc"
	.INCLUDE "parts/../parts/once.inc"
	pair	1
	.INCLUDE "parts/radix.inc"
	.BYTE	10
binary	.EQU	1
	.INCLUDE "parts/radix.inc"
	.DECM
	.INCLUDE "parts/radix.inc"
	.BYTE	10,last
last	NOP
	.END
;; at 0000: AA 01 01 10 10 10 10 02 0A 02 0A 0C 2B
