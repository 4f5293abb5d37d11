F8 CROSS-ASSEMBLER                XF8 (x8)  1976-11-14  PAGE 1

   0 20  1     START   LI      1
E:US AT START+1
   2 29  0  0          JMP     STRAT
E:IO AT START+2
   5 20  0             LI      100
E:ML AT START+0
   7 2B        START   NOP
                       .END
F8 CROSS-ASSEMBLER                XF8 (x8)  1976-11-14  PAGE 2

START      0
