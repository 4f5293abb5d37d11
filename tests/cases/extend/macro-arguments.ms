	.EXTEND
bytes	.MACRO	a,b=2, c = "x,y"
	.BYTE	a,B,c
	.ENDM
whole	.MACRO	n,byte,d
	.BYTE	n,n1,"n",'n,^Ln,^Dn,0d	; n
	LI	"n"
	.ENDM
apply	.MACRO	op,operand=
	op	operand
	.ENDM
twice	.MACRO	x
	.BYTE	x*2
	.ENDM
n1	.EQU	55
	bytes	1
	BYTES	1,,3
	bytes	',,';,";"
	whole	10,0,0
	apply	CLR
	apply	.BYTE,"ok"
	twice	1+2
	twice	[1+2]
	.END
;; at 0000: 01 02 78 2C 79 01 02 03 2C 3B 3B 10 55 6E 6E 10 0A 0D 20 6E 70 6F 6B 05 06
