;; args: --eight-bit-characters
	.EXTEND
word	.MACRO
	.BYTE	"AB"
	.ENDM
	word
	.CHARMAP "AB♥",1
	word
	.BYTE	"♥C",'A,last
	.CHARMAP "B",0FF
	word
	.CHARMAP
last	word
	.END
;; at 0000: C1 C2 01 02 03 C3 C1 0A 01 FF C1 C2
