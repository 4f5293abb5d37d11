; xf8/multiply.inc: the product of two bytes.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

; multiply multiplies two unsigned bytes.
;	In	r0 and r1 the factors
;	Out	r0:r1 the product
;	Changes	A, W, r0, r1, r6-r8
;	Bytes	31
;	Clocks	810
multiply
	LR	A,0
	LR	6,A
	LR	A,1
	LR	7,A
	CLR
	LR	0,A
	LR	1,A
	LIS	8
	LR	8,A
$1	LR	A,1		; double the product
	AS	1
	LR	1,A
	LR	A,0
	LNK
	AS	0
	LR	0,A
	LR	A,6		; and add for a 1 in the multiplier
	AS	6
	LR	6,A
	BNC	$2
	LR	A,1
	AS	7
	LR	1,A
	LR	A,0
	LNK
	LR	0,A
$2	DS	8
	BNZ	$1
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test multiply calls multiply: r0=any, r1=any -> r0*256 + r1 == old(r0*r1)
	.ENDC
