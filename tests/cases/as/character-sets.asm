; CHARSET applies where a string becomes data or a number, and to its own operands too.
	cpu MK3850
early	equ 'a'
	charset 'a','z',1
	charset '0',"xyz"
	charset ' ',0
	db "ab 012",early,"ab"+80h,'a'+1
	dw 'ab'
	li 'c'
	db 'a'=1,charfromstr("a",0),codepage_val(97)
	charset 'a',9
	db "a"
	save
	codepage other
	charset '!',7
	charset 'A','C',
	db "a!",codepage_val(66)
	restore
	db "!A"
	codepage other
	charset
	db "a!"
	codepage third,standard
	db "a"
;; at 0000: 01 02 00 78 79 7A 01 01 82 02 01 02 20 03 01 61 01 01 01 07 FF 21 41 61
;; at 0018: 21 01
