	.EXTEND
caller	.MACRO
	five	1
	.ENDM
adder	.MACRO	name,amount
name	.MACRO	n
	.BYTE	n+amount,last
	.ENDM
	.ENDM
	adder	five,5
	caller
	.IFNDEF	five
five	.MACRO
	.ENDM
	.ENDC
last	.BYTE	0
	.END
;; at 0000: 06 02 00
