; xf8/bare.inc: names for a board with a 3850 and a 3853.
;
; It holds no bytes. Include it at the top of the program.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

	.IFNDEF	CPU_KHZ
CPU_KHZ			.EQU	2000	; define it first for another clock
	.ENDC

VECTOR_RESET		.EQU	0x0000

; Ports of the 3853. The 3850's own pins are ports 0 and 1.
PORT_VECTOR_HIGH	.EQU	0x0C
PORT_VECTOR_LOW		.EQU	0x0D
PORT_CONTROL		.EQU	0x0E
PORT_TIMER		.EQU	0x0F

; Values for PORT_CONTROL
CONTROL_OFF		.EQU	0
CONTROL_EXTERNAL	.EQU	1
CONTROL_TIMER		.EQU	3

VECTOR_EXTERNAL_BIT	.EQU	0x80	; set in the vector of the external interrupt, clear in the timer's

; The timer is a shift register, so a count needs its pattern, which is ^T in X8.
TIMER_LONGEST		.EQU	0xFE	; 254 counts
TIMER_STOP		.EQU	0xFF
TIMER_COUNT_CLOCKS	.EQU	31
