; Every character counts, and an underscore is one of them.
;; args: -Dfrom_the_command_line=7 -Dcounter1=1 -Dcounter2=2
	.EXTEND
player_x	.EQU	3
player_y	.EQU	4
_hidden	.EQU	5
a_reg	.EQU	6
start:	.BYTE	PLAYER_X,player_y,_hidden,from_the_command_line,counter1,counter2
tight:LR	A,a_reg
$1:	.BYTE	start,tight,$1
old,	.BYTE	old
	.IFDEF	player_x
	.BYTE	"LONG"	; a long line a long line a long line a long line a long line a long line a long line a long line a long line a long line a long line ends
	.ENDC
clear_it	.DINST	CLR
	clear_it
	.IFNDEFINED nothing
	NOP
	.ENDC
	.END
;; at 0000: 03 04 05 07 01 02 46 00 06 07 0A 4C 4F 4E 47 70 2B
