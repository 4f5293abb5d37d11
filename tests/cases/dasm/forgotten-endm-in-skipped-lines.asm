; No line that counts is lost, so it is a warning.
	processor f8
	org $800
	if 0
	mac one		;! W:ME
	nop
	mac two
	com
	endm
	endif
	lis 2
;; at 0800: 72
