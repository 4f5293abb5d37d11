	.TITLE	SERIAL ECHO
; Sends back each character that it receives, in upper case. The line runs
; at 9600 baud with a 2 MHz clock, so a bit takes 208 clocks. It comes in
; on bit 7 of port 0 and goes out on bit 0, and 1 is idle.
;
;	xf8 run echo.ms --serial 0		type; Ctrl-C ends the run
;	echo hello | xf8 run echo.ms --serial 0

	.DECM

LINE	.EQU	0		; the port

CHAR	.EQU	0		; scratchpad registers
BITS	.EQU	1
COUNT	.EQU	2

	.ORG	0
START	LIS	1		; idle; bit 7 stays 0, so that it can be read
	OUTS	LINE
NEXT	PI	GETC
	LR	A,CHAR
	CI	'a-1		; CI sets the carry if A is no greater
	BC	SEND
	CI	'z
	BNC	SEND
	AI	'A-'a
	LR	CHAR,A
SEND	PI	PUTC
	BR	NEXT

; Waits for a character, and returns it in CHAR. Changes A, W, BITS and COUNT.
GETC	INS	LINE
	BM	GETC		; until the start bit
	LIS	8
	LR	BITS,A
	LIS	12		; on to the middle of the first data bit
				; clocks
$1	LR	COUNT,A		;   4
$2	DS	COUNT		; 138 for 7 turns
	BNZ	$2
	LR	A,CHAR		;   4
	SR	1		;   4
	LR	CHAR,A		;   4
	INS	LINE		;   8
	NI	^H80		;  10
	XS	CHAR		;   4
	LR	CHAR,A		;   4
	NOP			;   4
	LIS	7		;   4
	DS	BITS		;   6
	BNZ	$1		;  14
$3	INS	LINE
	BP	$3		; until the stop bit
	POP

; Sends CHAR, low bit first. Changes A, W, CHAR, BITS and COUNT.
; xf8: test ten bits of 208 clocks: r[CHAR]=any ->
;	clocks == 10*208 + 18, port[LINE] == 1
PUTC	LIS	10		; start, eight data bits, stop
	LR	BITS,A
	CLR			; the start bit
				; clocks
$1	OUTS	LINE		;   8
	LI	6		;  10
	LR	COUNT,A		;   4
$2	DS	COUNT		; 118 for 6 turns
	BNZ	$2
	LR	A,CHAR		;   4
	LR	COUNT,A		;   4  holds the next bit
	SR	1		;   4
	OI	^H80		;  10  the ones that come in make the stop bit
	LR	CHAR,A		;   4
	LR	A,COUNT		;   4
	NI	1		;  10
	NOP			;   4  these two make up the 208
	NOP			;   4
	DS	BITS		;   6
	BNZ	$1		;  14
	POP

; These tests need the terminal:
;	xf8 test echo.ms --serial 0 --flag 3
	.IFNZRO	?3
; xf8: test receives calls GETC: serial="q" -> r[CHAR] == 'q'
; xf8: test sends calls PUTC: r[CHAR]='q' -> serial == "q"
; xf8: test upper case runs 0.1: serial="`az{ F8" -> serial == "`AZ{ F8"
	.ENDC

	.END
