	.EXTEND
	.DECM
first	.REG
second	.REG
eleven	.REG	11
twelve	.REG
	LR	first,A
	DS	second
	AS	eleven
	LISU	twelve>>3
	LISL	twelve&7
	LR	A,twelve	;! E:RV
	DS	eleven+2	;! E:RV
	XS	far	;! E:RV
	NS	fourteen	;! E:RV
fourteen .REG	14
far	.REG	63
past	.REG	;! E:RV
	.REG	;! E:IL
	.END
