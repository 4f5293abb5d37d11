	cpu MK3850
	endstruct ;! E:BN
rec	struct
field	db 1 ;! E:BN
	nop ;! E:BN
	segment data ;! E:BN
other	endstruct ;! E:BN
	rec ;! E:IL
list	rec 3 ;! E:OS
none	rec [0] ;! E:IO
open	union ;! E:BN
