        processor f8
        org 0
        mac twice
        lis 1
        endm
        mac twice
        lis 2
        endm
        twice
clr
        ds.b 4
        mac unused
        end
        endm
