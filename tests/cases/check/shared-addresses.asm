; Relocated bytes share an address with the opcode of one instruction, and with the operand of another.
;; command: check
	processor f8
	org 0
	ei
	br .
	org $1e
	li 1
	pop
	org $9e
	li 1
	pop
	org $100
	rorg $1e
	.byte $ff
	rorg $9f
	jmp 0
