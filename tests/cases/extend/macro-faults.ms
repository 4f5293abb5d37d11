;; says: in the expansion of 'load', called here
;; says: needs an argument for 'N'
;; says: only below its .MACRO
;; says: did you mean 'LOAD'?
	.EXTEND
	load	1	;! E:MO
load	.MACRO	n
	LI	n	;! E:IO
	.ENDM
	load	100
	load	;! E:OM
	load	1,2	;! E:OS
	laod	1	;! E:MO
load	;! E:IL
	LI	load	;! E:PS
load	.MACRO	;! E:ML
	.ENDM
CLR	.MACRO	;! E:IL
	.ENDM
	.MACRO	;! E:IL
	.ENDM
$1	.MACRO	;! E:IL
	.ENDM
taken	NOP
taken	.MACRO	;! E:ML
	.ENDM
twice	.MACRO	a,A	;! E:ML
	.ENDM
odd	.MACRO	1	;! E:OS
$1	.ENDM	;! E:IL
	odd	1,2,3
	.ENDM	;! E:BN
	.EXITM	;! E:BN
	.ENDR	;! E:BN
	.REPT	1
	.ENDM	;! E:BN
	DCI	last
last	NOP
	.END
