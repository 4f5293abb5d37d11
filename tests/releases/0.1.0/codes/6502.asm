        processor 6502
        org 0
        nop
