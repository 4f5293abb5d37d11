	.EXTEND
	DS	second
first	.REG
second	.REG
score	.REG	^O27
lives	.REG
	LR	first,A
	LISU	lives>>3
	LISL	lives&7
	LR	A,S
	.END
;; at 0000: 31 50 63 68 4C
