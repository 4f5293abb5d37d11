; Arguments turn to upper case outside quotes. Defaults, ALLARGS and the label of a call keep their case.
	cpu MK3850
show	macro first,second=dflt,{INTLABEL}
	db "first/Second/allargs/__label__",argcount,0
	endm
Here	show ab
	show x'y'z,second=kw
letter	macro ch
	li 'ch'
	endm
	letter q
rest	macro p,q,r
	shift
	db "allargs",argcount
	endm
	rest a,,c,d
	irp item,ab,Cd
	db "item"
	endm
	irpc item,"aB"
	db 'item'
	endm
	irpc item,""
	db "<item>"
	endm
line	macro
	db momline
	endm
	line
;; at 0000: 41 42 2F 64 66 6C 74 2F 61 62 2F 48 65 72 65 01 00 58 27 79 27 5A 2F 4B
;; at 0018: 57 2F 78 27 79 27 7A 2C 73 65 63 6F 6E 64 3D 6B 77 2F 02 00 20 51 43 2C
;; at 0030: 44 02 41 42 43 44 61 42 3C 3E 1D
