;; at 0000: 09 05 06 0C 04 12 05 02 05 01 01 00 01  FE 0E 03 FD FF 8B  FA 0A F7  F8 02 FC
	cpu MK3850
	db 1+2<<2	; shifts and bit operators come before arithmetic
	db 4+3&1
	db 2*1|2
	db 3*5!1
	db 4|3&4
	db 2*3^2
	db 10-3-2
	db 7#4#2+1
	db 1!4|4
	db 1||0&&0
	db 1!!1&&0
	db 2=2&&3	; comparisons come last of all
	db 1+1=2
	db ~1&0FFh,~~0+13,7/2,-7/2,(-1)>>60,8Dh><4
	db 2*-3,(1+4)*2,-3^2
	db 8/-2*2,1&-1*2,2*(-2&3)	; a sign takes no more than the operator before it
