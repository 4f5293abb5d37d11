	.TITLE	SERIAL HELLO
; Sends a line of text on bit 0 of port 0: 8 data bits, no parity, one
; stop bit. The F8 has no UART, so a counted loop times each bit.
; Its ports invert: writing 0 leaves the pin high, which is an idle line.
;
;	xf8 run hello.ms --serial 0 --idle 0			9600 baud
;	xf8 run hello.ms --serial 0 --idle 0 --flag 1 --baud 1200
;	xf8 run hello.ms --serial 0 --idle 0 --flag 2 --baud 2400

	.DECM

; Values have 16 bits, so both rates are in hundreds.
CLOCK	.EQU	20000		; 2 MHz
BAUD	.SET	96
	.IFNZRO	?1
BAUD	.SET	12
	.ENDC
	.IFNZRO	?2
BAUD	.SET	24
	.ENDC

; A bit takes 68 + 20 * TURNS clocks: see PUTC. Adding 10 rounds TURNS
; to the nearest whole number.
;
;	baud	ideal	TURNS	clocks	error
;	9600	 208.3	 7	 208	-0.2%
;	2400	 833.3	38	 828	-0.6%
;	1200	1666.7	80	1668	+0.1%
TURNS	.EQU	[CLOCK/BAUD - 68 + 10] / 20

CHAR	.EQU	0		; scratchpad registers
BITS	.EQU	1
LEVEL	.EQU	2
COUNT	.EQU	3

	.ORG	0
START	CLR
	OUTS	0		; idle
	DCI	TEXT
NEXT	LM
	CI	0		; LM sets no flags
	BZ	DONE
	LR	CHAR,A		; PI destroys A, so pass it in a register
	PI	PUTC
	BR	NEXT
DONE	BR	DONE

; Sends CHAR, low bit first. Changes A, W and registers 0 to 3.
; xf8: test ten bits and then idle: r[CHAR]=any ->
;	clocks == 10 * (68 + 20*TURNS) + 30, port[0] == 0
PUTC	LR	A,CHAR
	COM			; for the inverting port; the zeros that
	LR	CHAR,A		; SR shifts in then make the stop bit
	LIS	10		; start, eight data bits, stop
	LR	BITS,A
	LIS	1		; the start bit
				; clocks
$1	OUTS	0		;  8
	LI	TURNS		; 10
	LR	COUNT,A		;  4
$2	DS	COUNT		;  6 \ 20 * TURNS - 2, since the last
	BNZ	$2		; 14 / BNZ falls through in 12
	LIS	1		;  4
	NS	CHAR		;  4
	LR	LEVEL,A		;  4
	LR	A,CHAR		;  4
	SR	1		;  4
	LR	CHAR,A		;  4
	LR	A,LEVEL		;  4
	DS	BITS		;  6
	BNZ	$1		; 14
	POP

TEXT	.BYTE	"Hello, world!",13,10,0

; xf8: test the whole text runs 0.2 -> pc == DONE, dc == TEXT + 16

; This test needs the terminal:
;	xf8 test hello.ms --serial 0 --idle 0 --flag 3
	.IFNZRO	?3
; xf8: test greeting runs 0.2 -> serial == "Hello, world!\r\n"
	.ENDC

	.END
