;; command: check
	.EXTEND
call	.MACRO	routine
	PI	routine
	.ENDM
start	call	outer
	BR	start
outer	call	inner
	POP	;! W:RA
inner	POP
	.END
