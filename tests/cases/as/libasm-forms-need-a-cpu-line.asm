;; args: --dialect as
	li 5 load it ;! E:OS
	li #A ;! E:OS
	dc 256 ;! E:IO
