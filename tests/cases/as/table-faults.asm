	cpu MK3850
	charset 'a',
	db "a" ;! E:IO
	li 'a' ;! E:IO
	charset 'b',256 ;! E:IO
	charset 'b','z',250 ;! E:IO
	charset "absent.bin" ;! E:IN
	codepage new,absent ;! E:US
var	set 1
	popv ,var ;! E:BN
	pushv ,absent ;! E:OS
	pushv ,var ;! W:IG
	db val(1) ;! E:IO
	db val("1 +") ;! E:OS
	db (-1) dup (0) ;! W:IG
