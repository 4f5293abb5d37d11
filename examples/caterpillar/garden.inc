; The garden: its cells, and what grows in them.

CELL_SIZE	.EQU	5
GARDEN_LEFT	.EQU	1
GARDEN_TOP	.EQU	7
FLOWER_LIFE	.EQU	28	; steps
WILTING_AT	.EQU	10

; Replaces the title with a black status line and an empty garden.
draw_frame
	enter
	assign	ARG_PALETTE,PALETTE_GREY
	PI	clear_screen
	assign	ARG_Y,0
	assign	ARG_HEIGHT,GARDEN_TOP
	assign	ARG_PALETTE,PALETTE_BLACK
	PI	set_palette
	fill	0,GARDEN_TOP,1,ROWS*CELL_SIZE,BLUE
	fill	SCREEN_WIDTH-1,GARDEN_TOP,1,ROWS*CELL_SIZE,BLUE
	fill	0,SCREEN_HEIGHT-1,SCREEN_WIDTH,1,BLUE
	leave

; Points DC at this garden's line of the table gardens. The last four come round for ever.
; xf8: test first gardens: r[garden]=0..11 -> dc == gardens + 4*r[garden]
; xf8: test later gardens: r[garden]=12..255 -> dc == gardens + 4*(8 + r[garden]%4)
find_garden
	load	garden
	CI	11
	BC	$1
	NI	3
	AI	8
$1	SL	1
	SL	1
	DCI	gardens
	ADC
	POP

; Takes the pace and the number of beetles from the table, and draws the map.
plant_garden
	enter
	assign	flower_steps,0
	DCI	things
	LR	count,A
	LIS	WALL
$1	ST
	DS	count
	BNZ	$1
	PI	find_garden
	LM
	store	pace
	LM
	store	beetle_count
	LM
	LR	QU,A
	LM
	LR	QL,A
	assign	cell,FIRST_CELL
$2	assign	count,COLUMNS
$3	LR	DC,Q
	LM
	LR	Q,DC
	LR	thing,A
	PI	set_cell
	LR	A,cell
	INC
	LR	cell,A
	DS	count
	BNZ	$3
	INC			; over the wall
	LR	cell,A
	CI	END_CELL
	BNZ	$2
	leave

; Puts thing in cell and draws it. That counts as a tick.
set_cell
	LR	A,cell		; xf8: assert r[cell] >= FIRST_CELL, r[cell] < END_CELL, r[cell] % STRIDE < COLUMNS
	index	things
	LR	A,thing
	ST
	LR	A,cell
	index	cell_x
	LM
	LR	ARG_X,A
	LR	A,cell
	index	cell_y
	LM
	LR	ARG_Y,A
	enter
	PI	draw_thing
	PI	tick
	leave

; Draws thing at ARG_X, ARG_Y.
draw_thing
	DCI	SPRITES
	LR	A,thing
	.REPT	10
	ADC
	.ENDR
	.ASSERT	SSPRITES == 10
	assign	ARG_WIDTH,CELL_SIZE
	LR	ARG_HEIGHT,A
	JMP	blit

; Sets cell to an empty one, at random.
find_room
	LR	K,P
	assign	0,END_CELL
	PI	random
	LR	A,0
	LR	cell,A
$1	LR	A,cell
	AI	37		; an odd stride comes to every cell, and a long one favours none beside a wall
	LR	cell,A
	index	things
	LM
	CI	EMPTY
	BNZ	$1
	PK

place_apple
	enter
	PI	find_room
	assign	thing,APPLE
	PI	set_cell
	leave

; Plants a flower, unless the last one still stands.
place_flower
	enter
	load	flower_steps
	CI	0
	BNZ	$9
	assign	flower_steps,FLOWER_LIFE
	PI	find_room
	LR	A,cell
	store	flower_cell
	assign	thing,FLOWER
	PI	set_cell
$9	leave

age_flower
	load	flower_cell
	LR	cell,A
	assign	thing,EMPTY
	load	flower_steps
	CI	0
	BZ	$9
	DS	S
	BZ	$1
	CI	WILTING_AT
	BNZ	$9
	assign	thing,WILTED
$1	JMP	set_cell
$9	POP

; Where each cell is on the screen. The F8 cannot divide, so the assembler does.
cell_x	.REPT	END_CELL,n
	.BYTE	GARDEN_LEFT+n%STRIDE*CELL_SIZE
	.ENDR
cell_y	.REPT	END_CELL,n
	.BYTE	GARDEN_TOP+n/STRIDE*CELL_SIZE-CELL_SIZE
	.ENDR
