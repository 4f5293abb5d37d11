; D is a symbol, so this loads 0E; and register twelve is the one that IS points at.
TWELVE  .EQU    ^D12
        LI      ^HD
        LR      TWELVE,A
        BR      .
        .END
