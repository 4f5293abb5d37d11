;; says: the directive 'PADDING'
;; says: the function 'SQRT'
;; says: the predefined symbol 'CONSTPI'
	cpu MK3850
	padding on	;! E:NS
	expect 10	;! E:NS
	db sqrt(4)	;! E:NS
	db constpi	;! E:NS
	segment xdata	;! E:OS
	if 0
	padding on
	endif
