; The game's variables, and the macros that all its parts use.

; The library changes r0 to r8, so these three outlast a call of it.
cell		.REG	9	; a place in the garden
thing		.REG		; what is there
count		.REG

head		.REG	16	; cells
tail		.REG
heading		.REG		; a PAD_ bit: the way of the last step,
next_heading	.REG		; of the next one,
later_heading	.REG		; and of the one after that
held		.REG		; the controller's bits at the last tick
growth		.REG		; steps for which the tail stays where it is
bumps		.REG		; blocked steps in a row

score_high	.REG
score_low	.REG
best_high	.REG
best_low	.REG
lives		.REG
garden		.REG		; counts from 0
apples		.REG		; still to be eaten in this garden
pace		.REG		; ticks for a step

ticks		.REG		; left of this step, or of a pause
note		.REG		; the next one, as a distance from tunes
note_ticks	.REG		; left of the one that sounds; 0 is silence
flower_cell	.REG
flower_steps	.REG		; until it is gone; 0 if there is none
beetle_count	.REG
beat		.REG		; counts steps
	.ASSERT	beat < STACK_BOTTOM,"the variables run into the stack"

; Cells are numbered row by row. A row of wall lies above and below the garden, and one
; column of wall serves both sides, so a cell's number fits a byte.
COLUMNS		.EQU	20
ROWS		.EQU	10
STRIDE		.EQU	COLUMNS+1
FIRST_CELL	.EQU	STRIDE
END_CELL	.EQU	STRIDE*[ROWS+1]
MOST_BEETLES	.EQU	4

	.ORG	CARTRIDGE_RAM
things		.BLOCK	256		; what each cell holds, since the screen cannot be read
trail		.BLOCK	256		; for each cell of the body, the next towards the head
beetles		.BLOCK	2*MOST_BEETLES	; a cell and a course for each

; Things, in the order of art/sprites.png. From WALL on, they block the way.
EMPTY		.EQU	0
APPLE		.EQU	1
FLOWER		.EQU	2
WILTED		.EQU	3
WALL		.EQU	4
BEETLE		.EQU	5
BODY		.EQU	6
FACE		.EQU	7	; four of them: right, left, down, up
CRASH		.EQU	11
HEART		.EQU	12

; Points IS at a variable, which S then stands for.
select	.MACRO	variable
	LISU	[variable]>>3
	LISL	[variable]&7
	.ENDM

; A = variable. It leaves the flags alone.
load	.MACRO	variable
	select	variable
	LR	A,S
	.ENDM

; variable = A
store	.MACRO	variable
	select	variable
	LR	S,A
	.ENDM

; Gives a value to a register or a variable.
assign	.MACRO	variable,value
	LI	value
	.IF	variable < 12
	LR	variable,A
	.ELSE
	store	variable
	.ENDC
	.ENDM

; Points DC at entry A of a table. ADC takes A as signed, so it starts from the middle.
index	.MACRO	table
	DCI	table+128
	XI	128
	ADC
	.ENDM

; A routine that calls others starts with enter and ends with leave. Both change A and r8.
enter	.MACRO
	LR	K,P
	PI	push_k
	.ENDM

leave	.MACRO
	PI	pop_k
	PK
	.ENDM

; Draws a string that ends in 0.
write	.MACRO	left,top,colour,string
	assign	ARG_X,left
	assign	ARG_Y,top
	assign	ARG_COLOUR,colour
	DCI	string
	PI	draw_text
	.ENDM

; Fills a rectangle.
fill	.MACRO	left,top,width,height,colour
	assign	ARG_X,left
	assign	ARG_Y,top
	assign	ARG_WIDTH,width
	assign	ARG_HEIGHT,height
	assign	ARG_COLOUR,colour
	PI	box
	.ENDM

; Starts a tune, which goes on while the game does.
play	.MACRO	tune
	assign	note,tune-tunes
	assign	note_ticks,1
	.ENDM

; Lets so many ticks pass.
pause	.MACRO	length
	assign	ticks,length
	PI	use_up_ticks
	.ENDM
