; Braces build the name of a label, an operator or a macro, and of a symbol that a loop reads in each round.
	cpu MK3850
part	set "b"
more0	equ 1
more1	equ 1
more2	equ 0
n	set 0
	while more{"\{n}"}
row{"\{n}"}	equ n+10
n	set n+1
	endm
	d{part} row0,row1
put{part}	macro value
	db value
	endm
	putb row{"\{n-1}"}
	rept more{"1"}
	db "\{"in"+"ner"}"
	endm
;; at 0000: 0A 0B 0B 69 6E 6E 65 72
