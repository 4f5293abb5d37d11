	cpu MK3850
	public early ;! E:BN
	endsection ;! E:BN
	section one
	public never ;! E:US
	public inside:elsewhere ;! E:IO
inside	equ 1
hidden	equ 2
	endsection two ;! E:BN
	db hidden ;! E:US
	db hidden[one] ;! E:US
	section one ;! E:ML
	endsection
	section open ;! E:BN
