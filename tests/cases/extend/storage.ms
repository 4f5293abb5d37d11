	.EXTEND
	.FILL	2,-1
	.BLOCK	1
four	.ALIGN	4
	.ALIGN	4,0
	.FILL	0,1
	.FILL	1,last
	.ALIGN	3,four
last	.BYTE	.
	.END
;; at 0000: FF FF
;; at 0004: 06 04 06
