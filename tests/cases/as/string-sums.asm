; A short string plus a number is a string; every other operator gives a number.
	cpu MK3850
	db "END"+80h,80h+"GO","AB"+200,'A'+(-66)
	dw "AB"+1,'A'+100h,'A'+'B',"AB"-1
	li 'a'+1
	db exprtype('A'+1),exprtype('A'|1)
	db substr("abc",1,-1),0
;; at 0000: 45 4E C4 47 CF 42 0A FF 00 41 00 43 00 01 00 41 41 42 41 41 20 62 02 00
;; at 0018: 00
