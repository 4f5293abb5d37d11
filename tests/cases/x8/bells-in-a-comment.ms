;
	NOP	;
	.END
;; at 0000: 2B
