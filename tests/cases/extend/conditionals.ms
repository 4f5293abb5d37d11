	.EXTEND
pick	.MACRO	n
	.IF	n == 1
	.BYTE	11
	.ELIF	n == 2
	.IF	0
	.BYTE	0EE
	.ELSE
	.BYTE	22
	.ENDC
	.ELIF	n < 4
	.BYTE	33
	.ELSE
	.BYTE	44
	.ENDC
	.ENDM
	.REPT	4,i
	pick	i+1
	.ENDR
	.IFDEF	nothing
	COM
	.ELSE
	NOP
	.ENDC
	.IF	1
	.ELIF	undefined
	.ENDC
	.END
;; at 0000: 11 22 33 44 2B
