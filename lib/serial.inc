; xf8/serial.inc: a serial line on two pins of a port.
;
; A byte has one start bit, eight of data and one stop bit. The port's other bits are
; written as 0. To change a setting, define it above the line that includes this file:
;
;	SERIAL_PORT	0	0 to 15
;	SERIAL_TX_BIT	0	the bit that sends
;	SERIAL_RX_BIT	7	the bit that receives
;	SERIAL_IDLE	1	what the program reads and writes for an idle line
;	SERIAL_BAUD	9600	from 110 up, while a bit has about 110 clocks or more
;	CPU_KHZ		2000	up to 6500
;
; These are also the defaults of xf8 run --serial 0. The sizes and clocks are for them.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/delay.inc"

	.IFNDEF	CPU_KHZ
CPU_KHZ			.EQU	2000
	.ENDC
	.IFNDEF	SERIAL_PORT
SERIAL_PORT		.EQU	0
	.ENDC
	.IFNDEF	SERIAL_TX_BIT
SERIAL_TX_BIT		.EQU	0
	.ENDC
	.IFNDEF	SERIAL_RX_BIT
SERIAL_RX_BIT		.EQU	7
	.ENDC
	.IFNDEF	SERIAL_IDLE
SERIAL_IDLE		.EQU	1
	.ENDC
	.IFNDEF	SERIAL_BAUD
SERIAL_BAUD		.EQU	9600
	.ENDC

; The clocks of a bit, worked out within 16 bits and made even; and those of INS or OUTS.
xf8_serial_rate		.EQU	SERIAL_BAUD/10
xf8_serial_rest		.EQU	[[CPU_KHZ*10]%xf8_serial_rate]*10/xf8_serial_rate
xf8_serial_bit		.EQU	[CPU_KHZ*10/xf8_serial_rate*10+xf8_serial_rest+1]/2*2
xf8_serial_io		.EQU	8+8*[SERIAL_PORT>1]
xf8_serial_in		.EQU	1<<SERIAL_RX_BIT

	.IF	xf8_serial_bit<[xf8_serial_io+100]
	.ERROR	"SERIAL_BAUD is too high for CPU_KHZ"
	.ENDC

; init_serial makes the line idle for the time of a byte. Call it first.
;	In	nothing
;	Changes	A, W, r8
;	Bytes	18
;	Clocks	2112
init_serial
	LI	SERIAL_IDLE<<SERIAL_TX_BIT
	OUTS	SERIAL_PORT
	LIS	10
	LR	8,A
$1	delay_clocks xf8_serial_bit-20
	DS	8
	BNZ	$1
	POP

; serial_put sends a byte.
;	In	r0 the byte
;	Changes	A, W, r6-r8
;	Bytes	30
;	Clocks	2106
serial_put
	LIS	10		; the start bit, eight of data and the stop bit
	LR	8,A
	LR	A,0
	LR	7,A
	CLR
$1	XI	1-SERIAL_IDLE
	.REPT	SERIAL_TX_BIT
	SL	1
	.ENDR
	OUTS	SERIAL_PORT
	delay_clocks xf8_serial_bit-xf8_serial_io-64-4*SERIAL_TX_BIT
	LR	A,7
	LR	6,A
	SR	1
	OI	0x80		; the ones that come in make the stop bit
	LR	7,A
	LIS	1
	NS	6
	DS	8
	BNZ	$1
	POP

; serial_get waits for a byte. Its clocks are for one that starts almost at once.
;	In	nothing
;	Out	r0 the byte
;	Changes	A, W, r0, r7, r8
;	Bytes	47
;	Clocks	2134
serial_get
	LIS	8
	LR	8,A
	LR	0,A
$1	INS	SERIAL_PORT
	NI	xf8_serial_in
	.IF	SERIAL_IDLE
	BNZ	$1
	.ELSE
	BZ	$1
	.ENDC
	delay_clocks [xf8_serial_bit-xf8_serial_io+72]/4*2
$2	delay_clocks xf8_serial_bit-xf8_serial_io-70
	INS	SERIAL_PORT	; in the middle of a bit
	NI	xf8_serial_in
	AI	0x80-xf8_serial_in	; which moves to bit 7
	NI	0x80
	LR	7,A
	LR	A,0
	SR	1
	XS	7
	LR	0,A
	DS	8
	BNZ	$2
	.IF	SERIAL_IDLE==0
	LR	A,0
	COM
	LR	0,A
	.ENDC
$3	INS	SERIAL_PORT
	NI	xf8_serial_in
	.IF	SERIAL_IDLE==0
	BNZ	$3
	.ELSE
	BZ	$3
	.ENDC
	POP

	.IFDEF	TEST_LIBRARY
; xf8: test init_serial calls init_serial: -> port[SERIAL_PORT] == SERIAL_IDLE << SERIAL_TX_BIT
; xf8: test serial_put takes ten bits calls serial_put: r0=any -> clocks == 10*xf8_serial_bit + 26
; xf8: test serial_put calls serial_put: r0='q' -> serial == "q"
; xf8: test serial_get calls serial_get: serial="q" -> r0 == 'q'
; xf8: test serial_get of zeros calls serial_get: serial="\0" -> r0 == 0
	.ENDC
