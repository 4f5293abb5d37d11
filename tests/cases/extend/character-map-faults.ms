;; says: give it one with .CHARMAP
	.EXTEND
	.BYTE	"é"	;! E:IO
	.CHARMAP "AB",0FF	;! E:IO
	.CHARMAP "AB"	;! E:OM
	.CHARMAP 1,2	;! E:OS
	.END
