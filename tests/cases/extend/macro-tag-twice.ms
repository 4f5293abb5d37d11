;; says: use a local symbol
	.EXTEND
spin	.MACRO
again	BR	again	;! E:ML
	.ENDM
	spin
	spin
	.END
