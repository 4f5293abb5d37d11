;; args: -Werror
	.EXTEND
	LI	D	;! error
	.END
