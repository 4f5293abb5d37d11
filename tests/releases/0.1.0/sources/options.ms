; Needs --radix 10, --label-delimiter :, --relaxed, --flag 2 and -D GIVEN.
LONGNAME1: LI   10
        LR      0,A
LONGNAME2: LI   'A
        LR      1,A
        LI      GIVEN+?2
        BR      .
        .END
