        LI      1
        BR      .
