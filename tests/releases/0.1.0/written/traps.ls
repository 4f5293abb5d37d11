F8 CROSS-ASSEMBLER                XF8 (x8)  1976-11-14  PAGE 1

               ; D is a symbol, so this loads 0E; and register twelve is
                                        the one that IS points at.
      0  C     TWELVE  .EQU    ^D12
   0 20  E             LI      ^HD
   2 5C                LR      TWELVE,A
   3 90 FF             BR      .
                       .END
F8 CROSS-ASSEMBLER                XF8 (x8)  1976-11-14  PAGE 2

TWELVE     C
