; xf8/delay.inc: a macro that takes an exact number of clocks.
;
; It holds no bytes. Include it above its first use.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

; delay_clocks takes just so many clocks: 0, 4, or any even number from 8 to 65534.
; The number must be known at that line. It changes A and W, and has at most 13
; bytes up to 4540 clocks, and 5 more for each further 4508.
delay_clocks	.MACRO	clocks
xf8_delay	.SET	clocks
	.IF	[xf8_delay&1]+[xf8_delay==0x2]+[xf8_delay==0x6]
	.ERROR	"delay_clocks takes 0, 4, or an even number from 8 up"
	.ENDC
	.IF	xf8_delay>=0x22
	.REPT	[xf8_delay-0x22]/0x119C
	LI	0x6		; 250 turns of 18 clocks, and 8 more
	INC
	BNZ	.-1
	.ENDR
xf8_delay	.SET	[[xf8_delay-0x22]%0x119C]+0x12
	LI	0x100-[xf8_delay/0x12]
	INC
	BNZ	.-1
xf8_delay	.SET	[xf8_delay%0x12]+0x8
	.ENDC
	.IF	xf8_delay&0x2
	CI	0		; 10 clocks
xf8_delay	.SET	xf8_delay-0xA
	.ENDC
	.REPT	xf8_delay/0x4
	NOP
	.ENDR
	.ENDM
