	.EXTEND
	.DECM
	.INCLUDE "xf8/channel-f.inc"
	cartridge_header
start	CLR
	LR	ARG_X,A
	LR	ARG_Y,A
	LI	WPIC
	LR	ARG_WIDTH,A
	LI	HPIC
	LR	ARG_HEIGHT,A
	DCI	PIC
	PI	blit
	PI	blit_palettes
	BR	.
	.INCLUDE "xf8/blit.inc"
	.INCLUDE "xf8/palette.inc"
	.INCLUDE "pic.ms"
	.END
