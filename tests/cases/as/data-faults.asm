;; says: either stores values or reserves room
;; says: larger than all of memory
	cpu MK3850
	db 1,?			;! E:OS
	db 300 dup (300 dup (1)) ;! E:IO
	db -1 dup (1)		;! W:IG
	db 2 dup (1		;! E:BN
	db 1)			;! E:BN
	db 1,			;! E:OM
	db			;! E:OM
	db 256			;! E:IO
	dw 65536		;! E:IO
