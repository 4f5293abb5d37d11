; xf8/3870.inc: names for the 3870, the F8 on one chip.
;
; It holds no bytes. Include it at the top of the program.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

	.IFNDEF	CPU_KHZ
CPU_KHZ			.EQU	2000	; half the crystal's rate; define it first for another
	.ENDC

; Memory
VECTOR_RESET		.EQU	0x0000
VECTOR_TIMER		.EQU	0x0020
VECTOR_EXTERNAL		.EQU	0x00A0
CHIP_RAM		.EQU	0x0FC0	; on the larger chips of the family
CHIP_RAM_SIZE		.EQU	64

; Ports. 0, 1, 4 and 5 are pins.
PORT_CONTROL		.EQU	6
PORT_TIMER		.EQU	7	; the count, in binary; 0 means 256

; Bits of PORT_CONTROL
CONTROL_EXTERNAL	.EQU	0x01	; allows the external interrupt
CONTROL_TIMER		.EQU	0x02	; allows the timer's interrupt
CONTROL_ACTIVE_HIGH	.EQU	0x04	; the level of the external interrupt
CONTROL_RUN		.EQU	0x08	; starts the timer
CONTROL_PULSE_WIDTH	.EQU	0x10
CONTROL_DIVIDE_2	.EQU	0x20	; the dividers multiply: all three give 200
CONTROL_DIVIDE_5	.EQU	0x40
CONTROL_DIVIDE_20	.EQU	0x80
