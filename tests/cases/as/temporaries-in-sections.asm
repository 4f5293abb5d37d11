;; at 0000: 90 FF 90 FF
	cpu MK3850
	section one
$$wait:	br $$wait
	endsection
	section two
$$wait:	br $$wait
	endsection
