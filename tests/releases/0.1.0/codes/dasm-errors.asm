        processor f8
        nop
        org 0
        include "absent.h"
        err
