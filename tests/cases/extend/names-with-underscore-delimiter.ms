;; args: --label-delimiter _
	.EXTEND
	NOP
main_loop_	BR	main_loop
	.END
;; at 0000: 2B 90 FF
