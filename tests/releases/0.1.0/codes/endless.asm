        processor f8
        org 0
        mac again
        again
        endm
        again
