; The labels of a structure are offsets, and an instance gives each an address.
	cpu MK3850
point	struct
x	db ?
y	dw ?
point	endstruct
shape	struct
kind	db ?
corner	point [2]
extra	union
radius	db ?
name	db 4 dup (?)
	endunion
	struct
colour	db ?
	endstruct
	endstruct
pair	struct dots
left	db ?
right	db ?
	ends pairsize
	db point_y,point_len,shape_corner_1_y,shape_extra_radius,shape_extra_name,shape_extra_len,shape_colour,shape_len
	db pair.right,pairsize
	segment data
	org 10h
ball	shape
grid	point [2],[3]
both	pair
	segment code
	db ball,ball_corner_1_x,ball_extra_name,grid_1_2_y,both.right
;; at 0000: 01 03 05 07 07 04 0B 0C 01 02 10 14 17 2C 2F
