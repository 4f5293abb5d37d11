; xf8/divide16.inc: a quotient of 16 bits.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

; divide16 divides unsigned numbers. Dividing by 0 gives 0, and all remains.
;	In	r0:r1 the dividend, r2:r3 the divisor
;	Out	r0:r1 the quotient, r2:r3 the remainder
;	Changes	A, W, r0-r3, r6-r8
;	Bytes	58
;	Clocks	2952
divide16
	LR	A,2		; r6:r7 is minus the divisor
	COM
	LR	6,A
	LR	A,3
	COM
	INC
	LR	7,A
	LR	A,6
	LNK
	LR	6,A
	CLR
	LR	2,A
	LR	3,A
	LI	16
	LR	8,A
$1	LR	A,3		; the next bit joins the remainder
	AS	3
	LR	3,A
	LR	A,2
	LNK
	AS	2
	LR	2,A
	LR	A,0
	AS	0
	LR	0,A
	LR	A,3
	LNK
	LR	3,A
	LR	A,1
	AS	1
	LR	1,A
	LR	A,0
	LNK
	LR	0,A
	LR	A,3		; does it fit?
	AS	7
	LR	A,2
	LNK
	BC	$2
	AS	6
	BNC	$3
$2	LR	A,3		; then take it away
	AS	7
	LR	3,A
	LR	A,2
	LNK
	AS	6
	LR	2,A
	LR	A,1
	INC
	LR	1,A
$3	DS	8
	BNZ	$1
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test divide16 by any divisor calls divide16: r0=255, r1=255, r2=any, r3=any ->
;	old(r2*256 + r3) == 0 || r0*256 + r1 == 65535 / old(r2*256 + r3) && r2*256 + r3 == 65535 % old(r2*256 + r3)
; xf8: test divide16 of any dividend calls divide16: r0=any, r1=any, r2=r1 >> (r0 & 15), r3=r0 ^ r1 | 1 ->
;	r0*256 + r1 == old(r0*256 + r1) / old(r2*256 + r3), r2*256 + r3 == old(r0*256 + r1) % old(r2*256 + r3)
; xf8: test divide16 by zero calls divide16: r0=any, r1=254..255, r2=0, r3=0 ->
;	r0*256 + r1 == 0, r2*256 + r3 == old(r0*256 + r1)
	.ENDC
