	.EXTEND
counter	NOP
	DCI	counte	;! E:US
	.END
