; The caterpillar.

START_CELL	.EQU	FIRST_CELL+5*STRIDE+1	; its tail; the head is two cells to the right
APPLE_GROWTH	.EQU	3
APPLE_POINTS	.EQU	10
FLOWER_POINTS	.EQU	50

; Puts a caterpillar of three cells at the start.
hatch	enter
	assign	growth,0
	store	bumps
	assign	tail,START_CELL
	store	head
	assign	heading,PAD_RIGHT
	assign	count,2
$1	load	head
	INC
	LR	cell,A
	PI	move_head
	DS	count
	BNZ	$1
	leave

; Takes a step and eats what is there, or counts a bump.
crawl	enter
	load	next_heading
	store	heading
	DCI	offsets-1
	ADC
	load	later_heading
	store	next_heading
	load	head
	AM
	LR	count,A		; the cell ahead
	index	things
	LM
	CI	WALL-1
	BC	$1
	load	tail		; the tail is no obstacle if it is about to move
	XS	count
	BNZ	$8
	select	growth
	XS	S
	BZ	$1
$8	load	bumps
	INC
	LR	S,A
	play	bump
	leave

$1	assign	bumps,0
	PI	move_tail
	LR	A,count
	LR	cell,A
	index	things
	LM
	LR	count,A		; the meal
	PI	move_head
	LR	A,count
	CI	EMPTY
	BZ	$9
	CI	APPLE
	BZ	$2
	PI	eat_flower
	BR	$9
$2	PI	eat_apple
$9	leave

; Moves the head to cell.
move_head
	enter
	load	head
	index	trail
	LR	A,cell
	ST
	load	heading
	DCI	faces-1
	ADC
	LM
	LR	thing,A
	PI	set_cell
	load	head
	LR	0,A
	LR	A,cell
	LR	S,A
	LR	A,0
	LR	cell,A
	assign	thing,BODY
	PI	set_cell
	leave

; Draws the tail in, unless the caterpillar is growing.
move_tail
	load	growth
	CI	0
	BZ	$1
	DS	S
	POP
$1	load	tail
	LR	cell,A
	index	trail
	LM
	LR	S,A
	assign	thing,EMPTY
	JMP	set_cell

eat_apple
	enter
	play	munch
	load	growth
	AI	APPLE_GROWTH
	LR	S,A
	assign	0,APPLE_POINTS
	PI	add_points
	select	apples
	DS	S
	BZ	$2
	PI	place_apple
	load	apples
	CI	6
	BZ	$1
	CI	2
	BNZ	$2
$1	PI	place_flower
$2	PI	draw_score
	leave

eat_flower
	play	chime
	assign	flower_steps,0
	assign	0,FLOWER_POINTS
	LR	K,P
	PI	add_points
	LR	P,K
	JMP	draw_score

; Both are indexed by a PAD_ bit: 1 right, 2 left, 4 down, 8 up.
offsets	.BYTE	1,-1,0,STRIDE,0,0,0,-STRIDE
faces	.BYTE	FACE,FACE+1,0,FACE+2,0,0,0,FACE+3
