;; says: included here
;; somewhere: E:US
;; somewhere: W:UF
	.EXTEND
	.INCLUDE "missing.inc"	;! E:IN
	.INCLUDE parts/once.inc	;! E:OS
	.INCLUDE "a"+1	;! E:OS
	.INCLUDE	;! E:OM
	.INCLUDE "parts/faulty.inc"
	.END
