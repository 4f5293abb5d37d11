; xf8/multiply16.inc: a product of 16 bits.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

; multiply16 multiplies, and keeps the low 16 bits. That suits signed numbers too.
;	In	r0:r1 and r2:r3 the factors
;	Out	r0:r1 the product
;	Changes	A, W, r0, r1, r6-r8
;	Bytes	39
;	Clocks	2032
multiply16
	LR	A,0		; r6:r7 is the multiplier
	LR	6,A
	LR	A,1
	LR	7,A
	CLR
	LR	0,A
	LR	1,A
	LI	16
	LR	8,A
$1	LR	A,1		; double the product
	AS	1
	LR	1,A
	LR	A,0
	LNK
	AS	0
	LR	0,A
	CLR			; and add for a 1 in the multiplier
	XS	6
	BP	$2
	LR	A,1
	AS	3
	LR	1,A
	LR	A,0
	LNK
	AS	2
	LR	0,A
$2	LR	A,7
	AS	7
	LR	7,A
	LR	A,6
	LNK
	AS	6
	LR	6,A
	DS	8
	BNZ	$1
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test multiply16 calls multiply16: r0=any, r1=any, r2=r1 ^ 0x5A, r3=r0 ^ 0xC3 ->
;	r0*256 + r1 == (old(r0*256 + r1) * old(r2*256 + r3) & 0xFFFF)
; xf8: test multiply16 at the ends calls multiply16: r0=254..255, r1=254..255, r2=254..255, r3=any ->
;	r0*256 + r1 == (old(r0*256 + r1) * old(r2*256 + r3) & 0xFFFF)
	.ENDC
