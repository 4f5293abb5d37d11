        processor f8
        org 0
        li 1
        li missing
