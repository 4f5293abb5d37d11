; A scratchpad number above 0E is E:RV and counts as 0.
;; at 0000: 4E 40 50 40 30 C0 D0 E0 F0
	LR	A,0E	;! W:RN
	LR	A,0F	;! E:RV
	LR	0F,A	;! E:RV
	LR	A,10	;! E:RV
	DS	0F	;! E:RV
	AS	0F	;! E:RV
	ASD	101	;! E:RV
	XS	-1	;! E:RV
	NS	D+1	;! E:RV
	.END
