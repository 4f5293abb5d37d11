; A cartridge for the Channel F. The right controller moves a block left and right.

	.EXTEND
	.DECM
	.INCLUDE "xf8/channel-f.inc"

SIZE			.EQU	6
PLAYER_X		.EQU	9	; a register; the library changes only r0 to r8

	cartridge_header
start	LIS	PALETTE_GREY
	LR	ARG_PALETTE,A
	PI	clear_screen

	LI	37
	LR	ARG_X,A
	LIS	12
	LR	ARG_Y,A
	LIS	BLUE
	LR	ARG_COLOUR,A
	DCI	greeting
	PI	draw_text

	LI	[SCREEN_WIDTH-SIZE]/2
	LR	PLAYER_X,A

main_loop
	LIS	RED
	LR	ARG_COLOUR,A
	PI	draw_player
$1	LI	25
	LR	0,A
	PI	wait_ms
	PI	read_right
	BZ	$1		; nothing is held

	LIS	BACKGROUND
	LR	ARG_COLOUR,A
	PI	draw_player
	PI	read_right
	PI	move_player
	BR	main_loop

; Moves the player one step, as the controller's bits in r0 say, and keeps it on the screen.
; xf8: test goes right: r0=PAD_RIGHT, r[PLAYER_X]=10 -> r[PLAYER_X] == 11
; xf8: test goes left: r0=PAD_LEFT, r[PLAYER_X]=10 -> r[PLAYER_X] == 9
; xf8: test stays on the screen: r0=any, r[PLAYER_X]=0..SCREEN_WIDTH-SIZE ->
;	r[PLAYER_X] <= SCREEN_WIDTH-SIZE
move_player
	LIS	PAD_LEFT
	NS	0
	BZ	$1
	LR	A,PLAYER_X
	CI	0
	BZ	$1
	DS	PLAYER_X
$1	LIS	PAD_RIGHT
	NS	0
	BZ	$2
	LR	A,PLAYER_X
	CI	SCREEN_WIDTH-SIZE
	BZ	$2
	INC
	LR	PLAYER_X,A
$2	POP

; Draws the player in the colour in ARG_COLOUR.
draw_player
	LR	K,P		; the PI below overwrites P, so K keeps the way back
	LR	A,PLAYER_X
	LR	ARG_X,A
	LI	36
	LR	ARG_Y,A
	LIS	SIZE
	LR	ARG_WIDTH,A
	LR	ARG_HEIGHT,A
	PI	box
	PK

greeting
	.BYTE	"HELLO!",0

; The screen starts at pixel[4,4].
; xf8: test starts in the middle runs 1.5 -> pixel[4+48,4+36] == RED

	.INCLUDE "xf8/clear.inc"
	.INCLUDE "xf8/box.inc"
	.INCLUDE "xf8/text.inc"
	.INCLUDE "xf8/controllers.inc"
	.INCLUDE "xf8/wait.inc"
	.END
