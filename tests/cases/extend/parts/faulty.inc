	LI	missing
	.END
