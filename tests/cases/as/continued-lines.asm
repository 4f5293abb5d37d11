; A final backslash joins lines wherever it stands.
	cpu MK3850
	db 1 ; this takes the next line \
	db 2
	db "ab\
cd\
ef",3
	db 1\
2,\
	4
;; at 0000: 01 61 62 63 64 65 66 03 0C 04
