; xf8/decimal.inc: the decimal digits of a number.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

; to_decimal gives the five digits of an unsigned number. Add 0x30 for their characters.
;	In	r0:r1 the number
;	Out	r0-r4 the digits, 0 to 9, with the units in r4
;	Changes	A, W, DC, r0-r8
;	Bytes	61
;	Clocks	4760
to_decimal
	LR	A,0		; r5:r6 is what is left
	LR	5,A
	LR	A,1
	LR	6,A
	CLR
	LR	2,A
	LR	3,A
	LR	4,A
	DCI	$5
$1	LR	A,1		; make room for a digit
	LR	0,A
	LR	A,2
	LR	1,A
	LR	A,3
	LR	2,A
	LR	A,4
	LR	3,A
	CLR
	LR	4,A
	LM			; r7:r8 is minus the place's value
	LR	7,A
	LM
	LR	8,A
$2	LR	A,6		; does it fit?
	AS	8
	LR	A,5
	LNK
	BC	$3
	AS	7
	BNC	$4
$3	LR	A,6		; then take it away
	AS	8
	LR	6,A
	LR	A,5
	LNK
	AS	7
	LR	5,A
	LR	A,4
	INC
	LR	4,A
	BR	$2
$4	LR	A,8		; the units come last
	INC
	BNZ	$1
	POP
$5	.DBYTE	0xD8F0,0xFC18,0xFF9C,0xFFF6,0xFFFF

	.IFDEF	TEST_LIBRARY
; xf8: test to_decimal calls to_decimal: r0=any, r1=any -> r1 < 10, r2 < 10, r3 < 10, r4 < 10,
;	r0*10000 + r1*1000 + r2*100 + r3*10 + r4 == old(r0*256 + r1)
	.ENDC
