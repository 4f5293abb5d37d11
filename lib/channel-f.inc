; xf8/channel-f.inc: names for the Channel F, and the header of a cartridge.
;
; It holds no bytes. Include it at the top of the program.
;
; SPDX-License-Identifier: 0BSD. Use it in any program, with no need for credit.

	.ONCE
	.DECM

	.IFNDEF	CPU_KHZ
CPU_KHZ			.EQU	1790	; NTSC; for PAL, define it as 2000 first
	.ENDC

; Memory
CARTRIDGE_START		.EQU	0x0800
CARTRIDGE_RAM		.EQU	0x2800	; emulators and flash cartridges have it
CARTRIDGE_RAM_SIZE	.EQU	0x0800

; Ports, by what a write does. The video takes its three inverted.
PORT_CONTROL		.EQU	0
PORT_COLOUR		.EQU	1	; bits 7-6
PORT_COLUMN		.EQU	4	; bits 6-0
PORT_ROW		.EQU	5	; bits 5-0
PORT_TONE		.EQU	5	; bits 7-6

; Ports, by what a read gives. Write 0 first; what is pressed reads as 0.
PORT_BUTTONS		.EQU	0
PORT_RIGHT		.EQU	1
PORT_LEFT		.EQU	4

; Bits of PORT_CONTROL
CONTROL_WRITE		.EQU	0x20	; writes the pixel
CONTROL_BLOCK		.EQU	0x40	; keeps the controllers off their ports

; Where the drawing routines take their arguments
ARG_X			.EQU	0
ARG_Y			.EQU	1
ARG_COLOUR		.EQU	2
ARG_PALETTE		.EQU	2
ARG_WIDTH		.EQU	3
ARG_HEIGHT		.EQU	4

; The screen, and the video memory around it
SCREEN_WIDTH		.EQU	102
SCREEN_HEIGHT		.EQU	58
SCREEN_MARGIN		.EQU	4	; x=0, y=0 is column 4 of row 4
VIDEO_COLUMNS		.EQU	128
VIDEO_ROWS		.EQU	64
PALETTE_COLUMN		.EQU	125	; this one and the next choose a row's palette

; Colours, as the video memory holds them
BACKGROUND		.EQU	0
BLUE			.EQU	1
RED			.EQU	2
GREEN			.EQU	3

; Palettes, by their backgrounds
PALETTE_BLACK		.EQU	0	; all three colours show as white
PALETTE_BLUE		.EQU	1
PALETTE_GREY		.EQU	2
PALETTE_GREEN		.EQU	3

; Bits of a controller
PAD_RIGHT		.EQU	0x01
PAD_LEFT		.EQU	0x02
PAD_BACK		.EQU	0x04
PAD_FORWARD		.EQU	0x08
PAD_ANTICLOCKWISE	.EQU	0x10
PAD_CLOCKWISE		.EQU	0x20
PAD_PULL		.EQU	0x40
PAD_PUSH		.EQU	0x80

; Bits of the console's buttons
BUTTON_1		.EQU	0x01
BUTTON_2		.EQU	0x02
BUTTON_3		.EQU	0x04
BUTTON_4		.EQU	0x08

; Tones
TONE_OFF		.EQU	0x00
TONE_HIGH		.EQU	0x40	; about 1000 Hz
TONE_MIDDLE		.EQU	0x80	; about 500 Hz
TONE_LOW		.EQU	0xC0	; about 125 Hz

; Entries of the BIOS. The library calls none of them.
BIOS_RESET		.EQU	0x0000
BIOS_DELAY		.EQU	0x008F	; waits r5 times 2.9 ms
BIOS_CLRSCR		.EQU	0x00D0	; clears the screen to the scheme in r3
BIOS_PUSHK		.EQU	0x0107
BIOS_POPK		.EQU	0x011E
BIOS_DRAWCH		.EQU	0x0679	; draws the glyph in r0 at r1, r2

; Schemes for BIOS_CLRSCR
SCHEME_BLACK		.EQU	0x21
SCHEME_BLUE		.EQU	0xC3
SCHEME_GREY		.EQU	0xC6
SCHEME_GREEN		.EQU	0xC0

; cartridge_header starts a cartridge. The console runs the line after it.
cartridge_header	.MACRO
	.ORG	CARTRIDGE_START
	.BYTE	0x55,0x2B
	.ENDM
