;; at 0000: 01 02 02 03 03  04 05 06  07 07 07 08  03 FF FE
	cpu MK3850
pairs	macro p,q
	db p,q
	shift
	db p,q
	shift
	db ALLARGS
	endm
	pairs 1,2,3
all	macro p
	ifnb p
	db p
	shift
	all ALLARGS
	endif
	endm
	all 4,5,6
; A loop's lines have their arguments before the loop starts.
stuck	macro p
	rept 3
	db p
	endm
	shift
	db p
	endm
	stuck 7,8
; After SHIFT, ARGCOUNT counts down from the parameters.
left	macro
	db ARGCOUNT
	shift
	db ARGCOUNT
	shift
	db ARGCOUNT
	endm
	left x,y,z
