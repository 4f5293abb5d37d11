; Time, the controller and sound.
;
; The console has no timer, so the game counts ticks of a little over 4 ms. Drawing a cell takes
; about that long and counts as one; the rest of a step is spent waiting. So the pace is even
; however much moves, and the controller and the tune are served all the while.

TICK_MS		.EQU	4	; and the work of tick itself
ACROSS		.EQU	PAD_LEFT+PAD_RIGHT
UP_DOWN		.EQU	PAD_FORWARD+PAD_BACK

; Waits until no ticks are left.
; xf8: test a tick takes 4 to 5 ms: r[ticks]=100, r[note_ticks]=0, r[held]=0, r[later_heading]=PAD_LEFT, k=0 ->
;	clocks > 400*CPU_KHZ, clocks < 500*CPU_KHZ
use_up_ticks
	enter
	BR	$2
$1	PI	wait_tick
$2	load	ticks
	CI	0
	BNZ	$1
	leave

; Waits until the controller is pushed anew.
wait_for_push
	enter
$1	PI	wait_tick
	LI	PAD_PUSH
	NS	1
	BZ	$1
	leave

; Waits for the first move. The caterpillar faces right, so left does not count.
wait_for_move
	enter
$1	assign	heading,PAD_RIGHT
	store	next_heading
	store	later_heading
	PI	wait_tick
	LIS	PAD_RIGHT+UP_DOWN
	NS	1
	BZ	$1
	leave

; Waits for the length of a tick, and goes on in tick.
wait_tick
	LR	K,P
	assign	0,TICK_MS
	PI	wait_ms
	LR	P,K

; Counts a tick, plays the tune, reads the controller, and goes on in steer.
; r1 gets the bits that were not held at the last tick.
tick	load	ticks
	CI	0
	BZ	$1
	DS	S
$1	load	note_ticks
	CI	0
	BZ	$2
	DS	S
	BNZ	$2
	load	note
	DCI	tunes
	ADC
	AI	2
	LR	S,A
	LM
	OUTS	PORT_TONE
	LM
	store	note_ticks
$2	LR	K,P
	PI	read_right
	LR	P,K
	load	held
	COM
	NS	0
	LR	1,A
	LR	A,0
	LR	S,A

; Notes a turn from the bits in r1. Two turns can wait, so a quick U-turn is not lost.
; xf8: test a turn: r1=PAD_BACK, r[heading]=PAD_LEFT, r[next_heading]=PAD_LEFT, r[later_heading]=PAD_LEFT ->
;	r[next_heading] == PAD_BACK, r[later_heading] == PAD_BACK
; xf8: test a U-turn: r1=PAD_RIGHT, r[heading]=PAD_LEFT, r[next_heading]=PAD_BACK, r[later_heading]=PAD_BACK ->
;	r[next_heading] == PAD_BACK, r[later_heading] == PAD_RIGHT
; xf8: test never backwards: r1=any, r[heading]=PAD_LEFT, r[next_heading]=PAD_LEFT, r[later_heading]=PAD_LEFT ->
;	r[next_heading] == PAD_LEFT || r[next_heading] == PAD_BACK || r[next_heading] == PAD_FORWARD
steer	load	later_heading
	NI	ACROSS
	LIS	UP_DOWN
	BNZ	$1
	LIS	ACROSS
$1	LR	0,A		; the two ways in which it can turn
	NS	1
	BZ	$9
	LR	2,A
	XS	0
	BZ	$9		; both at once
	load	next_heading
	select	later_heading
	XS	S
	BNZ	$9		; two are waiting already
	LR	A,2
	LR	S,A
	load	heading
	select	next_heading
	XS	S
	BNZ	$9
	LR	A,2
	LR	S,A
$9	POP

; A tune is pairs of a tone and its ticks. No ticks end it.
tunes
munch	.BYTE	TONE_MIDDLE,6,TONE_HIGH,8,TONE_OFF,0
chime	.BYTE	TONE_HIGH,6,TONE_OFF,4,TONE_HIGH,6,TONE_MIDDLE,6,TONE_HIGH,24,TONE_OFF,0
bump	.BYTE	TONE_LOW,8,TONE_OFF,0
thud	.BYTE	TONE_MIDDLE,10,TONE_LOW,20,TONE_OFF,6,TONE_LOW,60,TONE_OFF,0
fanfare	.BYTE	TONE_MIDDLE,16,TONE_OFF,8,TONE_MIDDLE,16,TONE_OFF,8,TONE_HIGH,30,TONE_OFF,18
	.BYTE	TONE_MIDDLE,16,TONE_OFF,8,TONE_HIGH,70,TONE_OFF,0
lament	.BYTE	TONE_HIGH,50,TONE_OFF,10,TONE_MIDDLE,50,TONE_OFF,10,TONE_LOW,140,TONE_OFF,0
	.ASSERT	.-tunes <= 128,"ADC reaches only 127 bytes on"
