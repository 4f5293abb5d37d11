; A tag in an expansion ends neither the caller's block nor the expansion's.
	.EXTEND
entry	.MACRO	name
$1	.BYTE	$2
name	NOP
$2	.BYTE	$1
	.ENDM
mark	.MACRO	name
name	NOP
	.ENDM
start	NOP
$1	entry	inner
	mark	$5
	.BYTE	$1,inner,$5
	.END
;; at 0000: 2B 03 2B 01 2B 01 02 04
