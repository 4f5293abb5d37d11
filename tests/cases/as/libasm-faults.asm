	cpu 3850
	db 1 2 ;! E:OS
	li (1 and) ;! E:OS
	li #10 ;! E:OS
	lr a b ;! E:OM
	db 256 ;! E:IO
	dc 10000h ;! E:IO
	lr a,h ;! E:RV
