	.EXTEND
jump	.MACRO
	BR	$1	;! E:US
$2	NOP
	.ENDM
$1	jump
	BR	$2	;! E:US
	.END
