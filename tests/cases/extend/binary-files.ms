;; says: which has 1 byte after the 1 skipped
	.EXTEND
	.INCBIN	"ok.dat",1
text	.INCBIN	"ok.dat",0,1
	.INCBIN	"ok.dat",2
	.BYTE	text
	.INCBIN	"ok.dat",3	;! E:IO
	.INCBIN	"ok.dat",1,2	;! E:IO
	.INCBIN	"missing.dat"	;! E:IN
	.END
;; at 0000: 4B 4F 01 4B
