; xf8/add16.inc: sums, differences and comparisons of 16 bits.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

; add16 adds.
;	In	r0:r1 and r2:r3
;	Out	r0:r1 the sum
;	Changes	A, W, r0, r1
;	Bytes	8
;	Clocks	36
add16	LR	A,1
	AS	3
	LR	1,A
	LR	A,0
	LNK
	AS	2
	LR	0,A
	POP

; subtract16 takes r2:r3 from r0:r1.
;	In	r0:r1 and r2:r3
;	Out	r0:r1 the difference
;	Changes	A, W, r0, r1
;	Bytes	16
;	Clocks	68
subtract16
	LR	A,0		; x - y is the complement of y plus the complement of x
	COM
	AS	2
	LR	0,A
	LR	A,1
	COM
	AS	3
	LR	1,A
	LR	A,0
	LNK
	COM
	LR	0,A
	LR	A,1
	COM
	LR	1,A
	POP

; negate16 changes the sign.
;	In	r0:r1
;	Out	r0:r1 its negative
;	Changes	A, W, r0, r1
;	Bytes	11
;	Clocks	48
negate16
	LR	A,0
	COM
	LR	0,A
	LR	A,1
	COM
	INC
	LR	1,A
	LR	A,0
	LNK
	LR	0,A
	POP

; compare16 compares unsigned numbers. Follow it with BZ, BNZ, BC or BNC.
;	In	r0:r1 and r2:r3
;	Out	the zero flag if they are equal, the carry unless r0:r1 is less
;	Changes	A, W
;	Bytes	25
;	Clocks	110
compare16
	LR	A,0
	COM
	AS	2
	BC	$1
	INC
	BNZ	$2
	LR	A,1
	COM
	AS	3
	BC	$1
	INC
	BNZ	$2
	POP
$1	OI	1		; less
	POP
$2	LI	0xFF		; greater
	AI	0xFF
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test add16 on low bytes calls add16: r0=0x9C, r1=any, r2=0x9C, r3=any ->
;	r0*256 + r1 == ((old(r0*256 + r1) + old(r2*256 + r3)) & 0xFFFF)
; xf8: test add16 on high bytes calls add16: r0=any, r1=0xFF, r2=any, r3=0xFF ->
;	r0*256 + r1 == ((old(r0*256 + r1) + old(r2*256 + r3)) & 0xFFFF)
; xf8: test add16 at the ends calls add16: r0=254..255, r1=any, r2=0..1, r3=0..31 ->
;	r0*256 + r1 == ((old(r0*256 + r1) + old(r2*256 + r3)) & 0xFFFF)
; xf8: test subtract16 on low bytes calls subtract16: r0=0x9C, r1=any, r2=0x9C, r3=any ->
;	r0*256 + r1 == ((old(r0*256 + r1) - old(r2*256 + r3)) & 0xFFFF)
; xf8: test subtract16 on high bytes calls subtract16: r0=any, r1=0xFF, r2=any, r3=0xFF ->
;	r0*256 + r1 == ((old(r0*256 + r1) - old(r2*256 + r3)) & 0xFFFF)
; xf8: test subtract16 at the ends calls subtract16: r0=254..255, r1=any, r2=0..1, r3=0..31 ->
;	r0*256 + r1 == ((old(r0*256 + r1) - old(r2*256 + r3)) & 0xFFFF)
; xf8: test negate16 calls negate16: r0=any, r1=any -> r0*256 + r1 == (-old(r0*256 + r1) & 0xFFFF)
; xf8: test compare16 on low bytes calls compare16: r0=0x9C, r1=any, r2=0x9C, r3=any ->
;	zero == (r0*256 + r1 == r2*256 + r3), carry == (r0*256 + r1 >= r2*256 + r3)
; xf8: test compare16 on high bytes calls compare16: r0=any, r1=0xFF, r2=any, r3=0xFF ->
;	zero == (r0*256 + r1 == r2*256 + r3), carry == (r0*256 + r1 >= r2*256 + r3)
; xf8: test compare16 at the ends calls compare16: r0=254..255, r1=any, r2=0..1, r3=0..31 ->
;	zero == (r0*256 + r1 == r2*256 + r3), carry == (r0*256 + r1 >= r2*256 + r3)
	.ENDC
