;; at 0000: 38 50 38 70 00 38 72 20 01 38 50
	cpu MK3850
	dw MOMCPU
	cpu mk3870
	dw MOMCPU
	cpu MK3872/20
	dd MOMCPU
	cpu MK38P70
	cpu f8
	cpu F3850
	cpu "3850"
	cpu MK3850
	db MOMCPUNAME="MK3850"
	dw momcpu
