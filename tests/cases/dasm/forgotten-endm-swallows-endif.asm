; The hidden macro takes the ENDIF, and with it the lines that should be assembled.
	processor f8
	org $800
	if 0
	mac one		;! E:BN
	nop
	endif
	lis 1
	if 0
	mac two
	endm
	endif
	lis 2
;; at 0800: 72
