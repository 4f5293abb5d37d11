; xf8/divide.inc: the quotient of two bytes.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

; divide divides unsigned bytes. Dividing by 0 gives 0, and all remains.
;	In	r0 the dividend, r1 the divisor
;	Out	r0 the quotient, r1 the remainder
;	Changes	A, W, r0, r1, r7, r8
;	Bytes	26
;	Clocks	678
divide	LR	A,1		; r7 is minus the divisor
	COM
	INC
	LR	7,A
	CLR
	LR	1,A
	LIS	8
	LR	8,A
$1	LR	A,0		; the next bit joins the remainder
	AS	0
	LR	0,A
	LR	A,1
	LNK
	AS	1
	LR	1,A
	AS	7		; does the divisor fit?
	BNC	$2
	LR	1,A
	LR	A,0
	INC
	LR	0,A
$2	DS	8
	BNZ	$1
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test divide calls divide: r0=any, r1=1..255 -> r0 == old(r0 / r1), r1 == old(r0 % r1)
; xf8: test divide by zero calls divide: r0=any, r1=0 -> r0 == 0, r1 == old(r0)
	.ENDC
