        processor f8
        org 0
        dc.w $12345
