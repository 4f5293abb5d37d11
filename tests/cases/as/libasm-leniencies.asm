;; at 0000: 20 05 70 4C 01 02 07  20 41 20 3B 2C  FF 01 00 FF 7F 80 12 34
	cpu 3850
five	equ 5 a constant ;! W:CM
	li five load it, and don't stop ;! W:CM
	clr clear A ;! W:CM
	lr a,s fetch ;! W:CM
	db 1,1 dup (2) two bytes ;! W:CM
	dc 7 dupes nobody ;! W:CM
	li #A
	li #;
	dc #,
	dc 255,256,-129,-128,later
later	equ 1234h
