;; at 0000: 01 02 03  01 08 09  01 08 03  04 08 05  01 06 09  01 08 09  61 2C 62 06 3B  01 04 01 02 03 04  01 00
	cpu MK3850
three	macro p,q=8,r=9
	db p,Q,r
	endm
	three 1,2,3
	THREE 1
	three 1,,3
	three r=5,P=4
	three 1,q = 6
	three 1==1
	three "a,b",(2*3),';'
count	macro p,q
	db ARGCOUNT
	ifnb q
	db ALLARGS
	endif
	endm
	count 1
	count 1,2,3,4
blank	macro p=x
	db strlen("P")
	endm
	blank
	blank p=	; unlike an empty place, this overrides the default
