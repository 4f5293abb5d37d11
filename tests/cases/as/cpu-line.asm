; A CPU line selects the CODE segment and undoes INTSYNTAX. RESTORE brings the processor back.
	cpu MK3850
	intsyntax +0oct
	db 010
	segment data
	org 5
	save
	cpu MK3870/20
	db 010
	dd momcpu
	restore
var:	db ?
	cpu F3850
	db var
	dd momcpu
;; at 0000: 08 0A 00 38 70 20
;; at 0007: 06 00 00 38 50
