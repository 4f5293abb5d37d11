; Shifts, powers, DEFINED, short cuts, leading zeros and cases at their edges.
	cpu MK3850
known	equ 1
	dq (-8)>>1,1<<65
	db 2^(-1)
	db defined(known+1),defined(known+later),defined(3),defined(nowhere*2)
	db 0&&(1/0),1||(1/0),0&&nowhere(1),(0&&1/0)+2,1&&2||1/0
	switch 'A'
	case 65
	db 1
	case "A",1/0
	db 2
	endcase
	switch 65
	case 'A'
	db 3
	elsecase
	db 4
	endcase
	db val("known+"+"2"),val("later"),val("\"text\"")
	relaxed on
	db 010,08,019,010h
	outradix 10
	db "\{-1}"
	enumconf 2
	enum zero,two,nine=9,eleven
	db two,eleven
later	equ 7
;; at 0000: FF FF FF FF FF FF FF FC 00 00 00 00 00 00 00 02 00 01 00 01 00 00 01 00
;; at 0018: 02 01 02 04 03 07 74 65 78 74 08 08 13 10 31 38 34 34 36 37 34 34 30 37
;; at 0030: 33 37 30 39 35 35 31 36 31 35 02 0B
