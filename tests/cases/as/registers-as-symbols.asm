; A name is a register only where LR has such a move.
	cpu MK3850
k	equ 4
dc	equ 5
is	equ 6
	lr a,k
	lr k,p
	lr dc,a
	lr a,is
	lr a,w
w	equ 7
;; at 0000: 44 08 55 0A 47
