;; at 0000: 05 06 07  37 20 37 20 4E 4F  08  2B 00 0B 00 0B  12 12 12  45
	cpu MK3850
port_in	equ 5
portin	equ 6
parts	equ 7
join	macro part,way
	db part_way,\part\\way\,parts
	endm
	join port,in
say	macro n
	db "n N NO"
	endm
	say 7
define	macro name,value
name	equ value
	endm
	define eight,8
	db eight
entry	macro {INTLABEL}
	nop
__LABEL__ label $
	dw $
	endm
go	entry
	dw go
sr	macro n
	rept n
	!sr 1
	endm
	endm
	sr 3
do	macro op,x,y
	op x,y
	endm
	do lr,a,5
