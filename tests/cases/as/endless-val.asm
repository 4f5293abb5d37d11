	cpu MK3850
again	equ "val(again)"
	db val(again) ;! E:XL
