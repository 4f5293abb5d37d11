	.BYTE	10
	.IFDEF	binary
	.BIN
	.ENDC
	.BYTE	10
