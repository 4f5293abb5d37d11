; The call would define the second macro. The one message is at the MAC that lacks its end.
	processor f8
	org $800
	mac one		;! E:BN
	nop
	mac two
	com
	endm
	one
