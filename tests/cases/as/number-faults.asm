;; says: INTSYNTAX has turned off
;; says: write 0FFH
;; says: floating-point number '1.5'
	cpu MK3850
	db 1.5		;! E:NS
	db FFH		;! E:US
	db 12b		;! E:DR
	intsyntax -hexh
	db 10h		;! E:OS
	intsyntax hexh	;! E:OS
	intsyntax +roman ;! E:OS
	radix 37	;! E:OS
	radix 8+8	;! E:OS
	relaxed maybe	;! E:OS
