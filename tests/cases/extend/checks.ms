;; says: too long; by far
;; says: this assertion is false
;; says: no such board
	.EXTEND
	.ASSERT	last == 1
	.ASSERT	last < 1,"too long; by far"	;! E:UE
	.ASSERT	0	;! E:UE
	.ASSERT	missing	;! E:US
	.ASSERT	1,2	;! E:OS
	.IF	0
	.ERROR	"hidden"
	.ENDC
	.ERROR	"no such board"	;! E:UE
	NOP
last	NOP
	.END
