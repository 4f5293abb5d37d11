; A symbol or a macro belongs to its section, unless PUBLIC or GLOBAL sends it out.
	cpu MK3850
size	equ 1
loop:	nop
	section outer
size	equ 2
nop	macro
	db 0EEh
	endm
	section inner
	public entry,shared:parent
	global count,limit:outer
	forward loop
size	equ 3
count	equ 4
limit	equ 5
shared	equ 6
entry:	br loop
loop:	db size,size[],size[parent],size[outer],size[parent0],momsection
	nop
mark	macro {PUBLIC}
	db 0AAh
	endm
	endsection inner
	db size,shared,inner_limit
	endsection
	nop
	mark
	db size,outer_inner_count,defined(shared)
	dw entry,loop
;; at 0000: 2B 90 01 03 01 02 02 03 49 4E 4E 45 52 EE 02 06 05 2B AA 01 04 00 00 01
;; at 0018: 00 00
