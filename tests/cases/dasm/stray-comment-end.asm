; A */ with no /* above it changes no byte. In a string, a comment or a division it is no mark.
	processor f8
	org $800
	lis 1
*/			;! W:IG
	*/		;! W:IG
	lis 2 */	;! W:IG
	if 0
*/			;! W:IG
	endif
	mac unused
*/			;! W:IG
	endm
	dc "*/"		; */
	dc */256
;; at 0800: 71 72 2A 2F 08
