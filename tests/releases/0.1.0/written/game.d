a.bin: game.asm inc/ports.h inc/tile.dat

inc/ports.h:

inc/tile.dat:
