; xf8/wait.inc: waits for milliseconds.
;
; CPU_KHZ is the clock. The machine's file defines it; otherwise it is 2000.
; The size is that at 2000.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM
	.INCLUDE "xf8/delay.inc"

	.IFNDEF	CPU_KHZ
CPU_KHZ			.EQU	2000
	.ENDC

; wait_ms waits. With its PI it takes exactly r0 times CPU_KHZ clocks, if that is even.
;	In	r0 milliseconds, 1 to 255; 0 counts as 256
;	Changes	A, W, r0
;	Bytes	19
;	Clocks	(r0 ? r0 : 256)*CPU_KHZ - 26
wait_ms	delay_clocks [CPU_KHZ/2*2]-54
	DS	0
	BZ	$1
	delay_clocks 22
	BR	wait_ms
$1	POP

	.IFDEF	TEST_LIBRARY
; xf8: test wait_ms calls wait_ms: r0=any -> clocks + 26 == (old(r0) ? old(r0) : 256)*(CPU_KHZ/2*2)
	.ENDC
