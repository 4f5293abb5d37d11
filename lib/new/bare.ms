; A program for a board with a 3850. It prints the squares of 1 to 12 on a serial
; line, at 9600 baud on bit 0 of port 0.

	.EXTEND
	.DECM
	.INCLUDE "xf8/bare.inc"

LAST			.EQU	12
NUMBER			.EQU	9	; a register; the library changes only r0 to r8

	.ORG	VECTOR_RESET
start	PI	init_serial
	DCI	greeting
	PI	print_text
	CLR
	LR	NUMBER,A
$1	LR	A,NUMBER
	INC
	LR	NUMBER,A
	LI	0x20
	LR	0,A
	PI	serial_put
	PI	square
	PI	print_number
	LR	A,NUMBER
	CI	LAST
	BNZ	$1
	DCI	new_line
	PI	print_text
$2	BR	$2

; Gives the square of NUMBER in r0:r1.
; xf8: test every square: r[NUMBER]=any -> r0*256 + r1 == r[NUMBER]*r[NUMBER]
square	LR	K,P		; the PI below overwrites P, so K keeps the way back
	LR	A,NUMBER
	LR	0,A
	LR	1,A
	PI	multiply
	PK

greeting
	.BYTE	"Squares:",0
new_line
	.BYTE	13,10,0

; xf8: test prints them runs 0.5 -> serial == "Squares: 1 4 9 16 25 36 49 64 81 100 121 144\r\n"

	.INCLUDE "xf8/multiply.inc"
	.INCLUDE "xf8/print.inc"
	.END
