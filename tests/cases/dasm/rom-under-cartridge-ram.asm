; Padding under the RAM is no loss, so the warning is for the first byte that matters.
	processor f8
	org $800
	dc.b $55,0
	org $27ff
	dc.b 1,0
	dc.b $ff
	dc.b 5		;! W:HR
	dc.b 6
;; at 0800: 55 00
;; at 27FF: 01 00 FF 05 06
