; PUSHV and POPV go from left to right.
	cpu MK3850
first	set 1
second	set "two"
fixed	equ 3
	pushv ,first,second
	pushv keep,fixed,first
first	set 9
	db first
	popv ,first,second
	db first,second
	popv KEEP,fixed,first
	db fixed,first
;; at 0000: 09 74 77 6F 01 01 03
