; Each form is the error that it always was, with a hint.
;; says: for '_' in names, put .EXTEND
;; says: for labels that end with ':', put .EXTEND
;; says: for numbers such as 0x1F, put .EXTEND
;; says: for shifts and comparisons, put .EXTEND
;; says: for the operator '%', put .EXTEND
;; says: for comparisons, put .EXTEND
;; says: for .INCLUDE, put .EXTEND
;; says: for .MACRO, put .EXTEND
;; says: for long names, put .EXTEND
;; says: for long lines, put .EXTEND
;; says: .EXTEND must stand above
my_tag	NOP	;! E:IL
tag:	NOP	;! E:IL
	LI	0x1	;! E:DR
	LI	1<<2	;! E:OS
	LI	1%2	;! E:OS
	LI	1!=2	;! E:OS
	.INCLUDE "x"	;! E:MO
m	.MACRO	;! E:MO
player1	NOP
player2	NOP	;! E:ML
	NOP	;! E:LO a long line a long line a long line a long line a long line a long line a long line a long line a long line a long line a long line ends
	.EXTEND	;! E:MO
	.END
