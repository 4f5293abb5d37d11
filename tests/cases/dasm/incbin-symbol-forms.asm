; The symbol may be defined further on, and a skip may follow it.
	processor f8
	org $800
	incbin later
name	setstr ok.dat
	incbin name,1
	incbin ok.dat
later	= "ok.dat"
;; at 0800: 4F 4B 4B 4F 4B
