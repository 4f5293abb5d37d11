; The start that END names is in no output.
        cpu     mk3850
        org     300h
        db      1,2
start:  br      start
        end     start
