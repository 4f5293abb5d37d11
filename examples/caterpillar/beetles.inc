; Beetles run diagonally at half the caterpillar's speed, and bounce off everything.
; In a course, bit 0 means right and bit 1 means down.

; Puts this garden's beetles at their starts.
release_beetles
	enter
	load	beetle_count
	LR	count,A
$1	DS	count
	BM	$9
	LR	A,count
	DCI	beetle_starts
	ADC
	ADC
	LM
	LR	cell,A
	LM
	LR	0,A
	PI	put_beetle
	BR	$1
$9	leave

; Moves every other beetle: the even ones at one step, and the odd ones at the next.
move_beetles
	enter
	select	beat
	DS	S
	load	beetle_count
	LR	count,A
$1	DS	count
	BM	$9
	load	beat
	XS	count
	NI	1
	BNZ	$1
	PI	move_beetle
	BR	$1
$9	leave

; Moves the beetle whose number is in count.
move_beetle
	enter
	LR	A,count
	DCI	beetles
	ADC
	ADC
	LM
	LR	cell,A
	LR	QL,A		; Q outlasts the drawing
	LM
	LR	0,A
	PI	bounce
	LR	A,QL
	XS	cell
	BZ	$9		; it is shut in
	PI	put_beetle
	LR	A,QL
	LR	cell,A
	assign	thing,EMPTY
	PI	set_cell
$9	leave

; Gives beetle number count the place in cell and the course in r0, and draws it.
put_beetle
	LR	A,count
	DCI	beetles
	ADC
	ADC
	LR	A,cell
	ST
	LR	A,0
	ST
	assign	thing,BEETLE
	JMP	set_cell

; Moves cell one step on the course in r0, or on the first other course that is free.
; xf8: test straight on: r[cell]=50, r0=3, mem[things+72]=EMPTY -> r[cell] == 72, r0 == 3
; xf8: test off the floor: r[cell]=50, r0=3, mem[things+72]=WALL, mem[things+70]=WALL, mem[things+30]=EMPTY ->
;	r[cell] == 30, r0 == 1
; xf8: test shut in: r[cell]=50, r0=0..3, mem[things+28]=APPLE..CRASH, mem[things+30]=WALL,
;	mem[things+70]=BODY, mem[things+72]=BEETLE -> r[cell] == 50
bounce	assign	1,0		; the bits of the course to turn round
$1	LR	A,0
	XS	1
	LR	2,A
	DCI	diagonals
	ADC
	LR	A,cell
	AM
	LR	3,A
	index	things
	LM
	CI	EMPTY
	BZ	$2
	LR	A,1
	INC
	LR	1,A
	CI	4
	BNZ	$1
	POP
$2	LR	A,2
	LR	0,A
	LR	A,3
	LR	cell,A
	POP

diagonals
	.BYTE	-STRIDE-1,-STRIDE+1,STRIDE-1,STRIDE+1

; Every map leaves these cells empty.
beetle_starts
	.BYTE	FIRST_CELL+16,2
	.BYTE	FIRST_CELL+9*STRIDE+14,1
	.BYTE	FIRST_CELL+5,3
	.BYTE	FIRST_CELL+9*STRIDE+7,0
