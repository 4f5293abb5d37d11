; xf8/print.inc: text and decimal numbers on the serial line.
;
; xf8/serial.inc has the settings of the line. The clocks are for its defaults.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/serial.inc"
	.INCLUDE "xf8/decimal.inc"

; print_text sends a string that ends in a byte of 0.
;	In	DC the string
;	Out	DC just past the 0
;	Changes	A, W, DC, Q, r0, r6-r8
;	Bytes	22
;	Clocks	106 + 2182*characters
print_text
	LR	A,KU		; Q keeps the caller's K
	LR	QU,A
	LR	A,KL
	LR	QL,A
	LR	K,P
$1	LM
	CI	0
	BZ	$2
	LR	0,A
	PI	serial_put
	BR	$1
$2	LR	P,K
	LR	A,QU
	LR	KU,A
	LR	A,QL
	LR	KL,A
	POP

; print_number sends an unsigned number in decimal, with no zeros in front.
;	In	r0:r1 the number
;	Changes	A, W, DC, Q, r0-r8
;	Bytes	46
;	Clocks	16084
print_number
	LR	A,KU		; Q keeps the caller's K
	LR	QU,A
	LR	A,KL
	LR	QL,A
	LR	K,P
	PI	to_decimal
	CLR			; r5 is the sum of the digits so far
	LR	5,A
$1	LR	A,0
	AS	5
	LR	5,A
	BNZ	$2
	XS	1		; the last digit is sent even if all are 0
	BP	$3
$2	LR	A,0
	AI	0x30
	LR	0,A
	PI	serial_put
$3	LR	A,1		; the digits move up, and 0xFF follows them
	LR	0,A
	LR	A,2
	LR	1,A
	LR	A,3
	LR	2,A
	LR	A,4
	LR	3,A
	LI	0xFF
	LR	4,A
	CLR
	XS	0
	BP	$1
	LR	P,K
	LR	A,QU
	LR	KU,A
	LR	A,QL
	LR	KL,A
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test print_text calls print_text: dc=0x2800, mem[dc]='F', mem[dc+1]='8', mem[dc+2]=0 -> serial == "F8", dc == 0x2803
; xf8: test print_text with nothing calls print_text: dc=0x2800, mem[dc]=0 -> serial == "", dc == 0x2801
; xf8: test print_number 0 calls print_number: r0=0, r1=0 -> serial == "0"
; xf8: test print_number 1005 calls print_number: r0=1005/256, r1=1005%256 -> serial == "1005"
; xf8: test print_number 59999 calls print_number: r0=59999/256, r1=59999%256 -> serial == "59999"
; xf8: test print_number 65535 calls print_number: r0=255, r1=255 -> serial == "65535"
	.ENDC
