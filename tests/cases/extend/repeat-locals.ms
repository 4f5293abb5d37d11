; A local that the body defines is new in each round. Any other belongs to the lines around it.
	.EXTEND
rounds	.MACRO	target
	.REPT	2,i
$1	.BYTE	i,$1,target,$2
	.ENDR
$2	NOP
	.ENDM
start	NOP
$1	.REPT	2
$2	.BYTE	$1,$2,$3
	.ENDR
$3	rounds	$1
	.END
;; at 0000: 2B 01 01 07 01 04 07 00 07 01 0F 01 0B 01 0F 2B
