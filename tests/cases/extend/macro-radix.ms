	.EXTEND
ten	.MACRO	n
	.BYTE	10,n
	.OCT
	.BYTE	10,n
	.ENDM
	ten	11
	.BYTE	10
	.DECM
	ten	11
	.BYTE	10,last
last
	.HEX
	ten	11
	.END
;; at 0000: 10 11 08 09 10 0A 0B 08 09 0A 0B 10 11 08 09
