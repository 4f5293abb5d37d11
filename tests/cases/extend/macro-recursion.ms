	.EXTEND
down	.MACRO	n
	.IF	n == 0
	.EXITM
	.ENDC
	.BYTE	n
	down	n-1
	.ENDM
first	.MACRO	n
	.REPT	9,i
	.IF	i == n
	.EXITM
	.ENDC
	.BYTE	i
	.ENDR
	COM
	.ENDM
	down	3
	first	2
	.END
;; at 0000: 03 02 01 00 01
