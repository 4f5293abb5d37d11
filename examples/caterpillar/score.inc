; The score, and the status line.

TOP_SCORE	.EQU	9999

; Adds r0 to the score, and raises the best score with it.
; xf8: test points add up: r0=GARDEN_POINTS, r[score_high]=0..37, r[score_low]=any, r[best_high]=0, r[best_low]=0 ->
;	r[score_high]*256 + r[score_low] == old(r[score_high]*256 + r[score_low] + r0)
; xf8: test the score stops at the top: r0=15..255, r[score_high]=39, r[score_low]=0..15, r[best_high]=0, r[best_low]=0 ->
;	r[score_high]*256 + r[score_low] == TOP_SCORE
; xf8: test the best score never falls: r0=APPLE_POINTS, r[score_high]=1, r[score_low]=90, r[best_high]=0..2, r[best_low]=any ->
;	r[best_high]*256 + r[best_low] == old(r[best_high]*256 + r[best_low] > 356 ? r[best_high]*256 + r[best_low] : 356)
add_points
	load	score_low
	AS	0
	LR	1,A
	load	score_high
	LNK
	LR	0,A		; r0:r1 is the sum
	CI	^M[TOP_SCORE]
	BNC	$1
	BNZ	$2
	LR	A,1
	CI	^L[TOP_SCORE]
	BC	$2
$1	assign	0,^M[TOP_SCORE]
	assign	1,^L[TOP_SCORE]
$2	LR	A,0
	store	score_high
	LR	A,1
	store	score_low
	load	best_high	; adding its complement carries if the score is greater
	COM
	AS	0
	BC	$3
	INC
	BNZ	$9
	load	best_low
	COM
	AS	1
	BNC	$9
$3	LR	A,0
	store	best_high
	LR	A,1
	store	best_low
$9	POP

; Draws so many digits on the status line. Without high, the number has one byte.
show	.MACRO	left,digits,low,high=0
	assign	ARG_X,left
	.IF	high
	load	high
	.ELSE
	CLR
	.ENDC
	LR	3,A
	load	low
	LR	4,A
	assign	5,digits
	PI	draw_number
	.ENDM

; Draws the whole status line.
draw_status
	enter
	write	62,1,BLUE,best_text
	show	85,4,best_low,best_high
	show	30,1,lives
	assign	ARG_X,23
	assign	thing,HEART
	PI	draw_thing
	assign	ARG_X,40
	assign	thing,APPLE
	PI	draw_thing
	PI	draw_score
	leave

; Draws only what a meal changes, so as not to hold up the game.
draw_score
	LR	K,P
	assign	ARG_Y,1
	assign	ARG_COLOUR,BLUE
	show	2,4,score_low,score_high
	show	47,1,apples
	PK

best_text	.BYTE	"BEST",0
