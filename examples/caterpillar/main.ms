; Caterpillar, a game for the Channel F. README.md has the rules.

	.EXTEND
	.DECM
	.INCLUDE "xf8/channel-f.inc"
	.INCLUDE "variables.inc"

FIRST_LIVES	.EQU	3
MOST_LIVES	.EQU	9
GARDEN_APPLES	.EQU	9
GARDEN_POINTS	.EQU	100

	cartridge_header
start	CLR			; zero the variables, the best score among them
	LR	0,A
	LR	1,A
	LI	head
$1	LR	IS,A
	CLR
	LR	S,A
	LR	A,IS
	INC
	CI	STACK_BOTTOM
	BNZ	$1
	CLR
	OUTS	PORT_TONE
	PI	seed_random
	PI	init_stack

title_screen
	assign	ARG_PALETTE,PALETTE_BLACK
	PI	clear_screen
	assign	ARG_X,0
	LR	ARG_Y,A
	assign	ARG_WIDTH,WTITLE
	assign	ARG_HEIGHT,HTITLE
	DCI	PTITLE
	PI	blit_palettes
	DCI	TITLE
	PI	blit
	write	21,51,BLUE,push_text
	play	fanfare
	PI	wait_for_push
	PI	draw_frame

new_game
	CLR
	store	score_high
	store	score_low
	store	garden
	assign	lives,FIRST_LIVES

new_garden
	assign	apples,GARDEN_APPLES
	PI	draw_status
	PI	clear_panel
	write	31,29,BLUE,garden_text
	assign	3,0
	load	garden
	INC
	LR	4,A
	assign	5,2
	PI	draw_number
	pause	150

new_life
	PI	draw_status
	PI	plant_garden
	PI	hatch
	PI	release_beetles
	PI	place_apple
	PI	wait_for_move

main_loop
	load	pace
	store	ticks
	PI	crawl
	load	bumps
	CI	2		; the first bump is forgiven
	BZ	crashed
	load	apples
	CI	0
	BZ	garden_done
	PI	move_beetles
	PI	age_flower
	assign	0,0
	PI	random		; so the way that the player goes decides where apples fall
	PI	use_up_ticks
	BR	main_loop

garden_done
	play	fanfare
	assign	0,GARDEN_POINTS
	PI	add_points
	PI	draw_status
	pause	200
	load	garden
	INC
	LR	S,A
	NI	3		; every fourth garden gives a life
	BNZ	$1
	load	lives
	CI	MOST_LIVES
	BZ	$1
	INC
	LR	S,A
$1	JMP	new_garden

crashed	play	thud
	load	head
	LR	cell,A
	assign	thing,CRASH
	PI	set_cell
	pause	220
	select	lives
	DS	S
	BZ	game_over
	JMP	new_life

game_over
	PI	draw_status
	PI	clear_panel
	write	28,25,RED,over_text
	write	21,34,BLUE,push_text
	play	lament
	PI	wait_for_push
	JMP	new_game

; Makes room for a message. box returns to the caller.
clear_panel
	assign	ARG_X,16
	assign	ARG_Y,22
	assign	ARG_WIDTH,70
	assign	ARG_HEIGHT,20
	assign	ARG_COLOUR,BACKGROUND
	JMP	box

push_text	.BYTE	"PUSH TO PLAY",0
garden_text	.BYTE	"GARDEN ",0
over_text	.BYTE	"GAME OVER",0

; xf8: test title runs 3 -> screen == "tests/title.png"
; xf8: test nothing moves before the player does runs 9 with "tests/start.txt" ->
;	screen == "tests/start.png", r[head] == START_CELL+2, r[lives] == FIRST_LIVES
; xf8: test a cleared garden leads to the next runs 32 with "tests/play.txt" ->
;	r[garden] == 1, r[apples] == GARDEN_APPLES, r[lives] == FIRST_LIVES,
;	r[score_high]*256 + r[score_low] == GARDEN_APPLES*APPLE_POINTS + 2*FLOWER_POINTS + GARDEN_POINTS
; xf8: test three crashes end the game runs 19.5 with "tests/crash.txt" -> r[lives] == 0, screen == "tests/over.png"
; xf8: test a new game keeps the best score runs 21 with "tests/crash.txt" ->
;	r[lives] == FIRST_LIVES, r[garden] == 0, r[score_high] + r[score_low] == 0, r[best_low] == 2*APPLE_POINTS

	.INCLUDE "time.inc"
	.INCLUDE "crawl.inc"
	.INCLUDE "garden.inc"
	.INCLUDE "beetles.inc"
	.INCLUDE "score.inc"
	.INCLUDE "maps.inc"
	.INCLUDE "art/title.inc"
	.INCLUDE "art/sprites.inc"

	.INCLUDE "xf8/blit.inc"
	.INCLUDE "xf8/box.inc"
	.INCLUDE "xf8/clear.inc"
	.INCLUDE "xf8/controllers.inc"
	.INCLUDE "xf8/palette.inc"
	.INCLUDE "xf8/random.inc"
	.INCLUDE "xf8/stack.inc"
	.INCLUDE "xf8/text.inc"
	.INCLUDE "xf8/wait.inc"
	.ASSERT	. <= CARTRIDGE_RAM,"the ROM runs into the RAM"
	.END
