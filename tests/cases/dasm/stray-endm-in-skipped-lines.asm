	processor f8
	org $800
	if 0
	endm		;! W:IG
	endif
	lis 2
;; at 0800: 72
