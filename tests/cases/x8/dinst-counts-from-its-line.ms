; A name from .DINST is defined only below its line, in every pass, and only if that line is assembled.
	BR	LAST
	.IFNDEF	MOVEIT
MOVEIT	.DINST	LR
	.ENDC
	.IFDEF	moveitall
	MOVEIT	A,1
	.ENDC
	.IFZERO	1
JUMP	.DINST	JMP
	.ENDC
	.IFDEF	JUMP
	COM
	.ENDC
LAST	NOP
	.END
;; at 0000: 90 02 41 2B
