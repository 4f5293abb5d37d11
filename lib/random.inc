; xf8/random.inc: random numbers.
;
; The state is in r62:r63. Each step multiplies it by 2053 and adds 13849, so it repeats
; after 65536. The Channel F starts with 0 there, which is a good seed; elsewhere, call
; seed_random first. A test of a routine that calls random must give r62 and r63.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

; seed_random starts the sequence. Any seed will do, such as how long the player took
; to press a button.
;	In	r0:r1 the seed
;	Changes	A, r8, r62, r63
;	Bytes	11
;	Clocks	48
seed_random
	LR	A,IS
	LR	8,A
	LISU	7
	LISL	6
	LR	A,0
	LR	I,A
	LR	A,1
	LR	S,A
	LR	A,8
	LR	IS,A
	POP

; random gives a number from 0 to one below a limit.
;	In	r0 the limit, where 0 counts as 256; r62:r63 the state
;	Out	r0 the number
;	Changes	A, W, r0, r5-r8, r62, r63
;	Bytes	67
;	Clocks	1150
random	LR	A,IS
	LR	8,A
	LISU	7
	LISL	7
	LR	A,S		; r6:r7 = state*2048 + 13849
	SL	1
	SL	1
	SL	1
	AI	0x36
	LR	6,A
	LI	0x19
	LR	7,A
	LIS	5
	LR	5,A
$1	LR	A,7		; plus five times the state
	AS	D
	LR	7,A
	LR	A,6
	LNK
	AS	I
	LR	6,A
	DS	5
	BNZ	$1
	LR	A,7
	LR	D,A
	LR	A,6
	LR	S,A
	LR	A,8
	LR	IS,A
	CLR
	XS	0
	BNZ	$2
	LR	A,6
	LR	0,A
	POP
$2	LR	5,A		; r0:r7 = r6 times the limit
	CLR
	LR	0,A
	LR	7,A
	LIS	8
	LR	8,A
$3	LR	A,7		; double the product
	AS	7
	LR	7,A
	LR	A,0
	LNK
	AS	0
	LR	0,A
	LR	A,6		; and add for a 1 in the multiplier
	AS	6
	LR	6,A
	BNC	$4
	LR	A,7
	AS	5
	LR	7,A
	LR	A,0
	LNK
	LR	0,A
$4	DS	8
	BNZ	$3
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test seed_random calls seed_random: r0=any, r1=r0 ^ 0x5A, is=any -> r62 == r0, r63 == r1
; xf8: test random from any state calls random: r0=0, r62=any, r63=any, is=9 -> r0 == r62,
;	r62*256 + r63 == (old(r62*256 + r63)*2053 + 13849) % 65536
; xf8: test random below any limit calls random: r0=1..255, r62=any, r63=0, is=62 -> r0 == r62*old(r0)/256
	.ENDC
