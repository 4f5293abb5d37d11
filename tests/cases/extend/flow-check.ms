;; command: check
;; says: in the expansion of 'call', called here
	.EXTEND
call	.MACRO	routine
	PI	routine
	.ENDM
start	call	outer
	BR	start
outer	call	inner
	POP
inner	POP
	.END
;; somewhere: W:RA
