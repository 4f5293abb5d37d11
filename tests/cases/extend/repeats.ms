	.EXTEND
	.BIN
table	.REPT	11,i
	.REPT	i+1,j
	.BYTE	i<<100!j
	.ENDR
	.ENDR
	.HEX
	.REPT	0
	not assembled
	.ENDR
	.REPT	0FFFF
	.ENDR
$3	.SET	1
	.REPT	3
$3	.SET	$3*2
	.BYTE	$3
	.ENDR
	LR	A,I
	.END
;; at 0000: 00 10 11 20 21 22 02 04 08 4D
