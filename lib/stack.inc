; xf8/stack.inc: a stack of return addresses, for calls within calls.
;
; A routine that calls only the library needs no stack: it starts with LR K,P and ends
; with PK. One that calls such a routine must save K as well:
;
;	outer	LR	K,P
;		PI	push_k
;		PI	inner
;		PI	pop_k
;		PK
;
; The stack holds nine addresses in r40 to r57, and r59 is the number of the next free
; register, as with the Channel F's BIOS. xf8 stops a run that overfills or overdraws it.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

STACK_BOTTOM		.EQU	40
STACK_POINTER		.EQU	59

; init_stack empties the stack. The Channel F starts with it empty.
;	In	nothing
;	Changes	A, r8, r59
;	Bytes	10
;	Clocks	46
init_stack
	LR	A,IS
	LR	8,A
	LISU	7
	LISL	3
	LI	STACK_BOTTOM
	LR	S,A
	LR	A,8
	LR	IS,A
	POP

; push_k puts K on the stack.
;	In	K, r59
;	Changes	A, W, r8, r40-r57, r59
;	Bytes	18
;	Clocks	78
push_k	LR	A,IS		; xf8: assert r[STACK_POINTER] < STACK_POINTER - 1
	LR	8,A
	LISU	7
	LISL	3
	LR	A,S
	INC
	INC
	LR	S,A
	AI	0xFE
	LR	IS,A
	LR	A,KU
	LR	I,A		; a pair never crosses a row of eight
	LR	A,KL
	LR	S,A
	LR	A,8
	LR	IS,A
	POP

; pop_k takes K from the stack.
;	In	r40-r57, r59
;	Out	K
;	Changes	A, W, K, r8, r59
;	Bytes	15
;	Clocks	68
pop_k	LR	A,IS		; xf8: assert r[STACK_POINTER] > STACK_BOTTOM
	LR	8,A
	LISU	7
	LISL	3
	DS	S
	DS	S
	LR	A,S
	LR	IS,A
	LR	A,I
	LR	KU,A
	LR	A,S
	LR	KL,A
	LR	A,8
	LR	IS,A
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test init_stack calls init_stack: is=any -> r59 == 40
; xf8: test push_k calls push_k: is=any, r59=20..28, r59=r59*2, k=0x1234 -> r59 == old(r59) + 2,
;	r[r59-2] == 0x12, r[r59-1] == 0x34
; xf8: test pop_k calls pop_k: is=any, r59=21..29, r59=r59*2, r[r59-2]=0x12, r[r59-1]=0x34 ->
;	r59 == old(r59) - 2, k == 0x1234
	.ENDC
