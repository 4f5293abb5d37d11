        LI      2A
