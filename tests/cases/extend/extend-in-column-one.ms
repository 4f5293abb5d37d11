.EXTEND	;! E:IL
long_name	NOP
	.EXTEND
	.END
;; at 0000: 2B
