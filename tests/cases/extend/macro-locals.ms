; The body's $1 and the argument's $1 meet in one line.
	.EXTEND
both	.MACRO	target
$1	.BYTE	$1,target,$1
	.ENDM
outer	.MACRO	target
$1	both	target
	both	$1
	.ENDM
start	NOP
$1	NOP
	both	$1
	outer	$1
	outer	$2
$2	.BYTE	$1
	.END
;; at 0000: 2B 2B 02 01 02 05 01 05 08 05 08 0B 11 0B 0E 0B 0E 01
