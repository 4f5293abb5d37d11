;; says: calls itself without end
	.EXTEND
again	.MACRO
	again	;! E:XL
	.ENDM
	again
	.END
