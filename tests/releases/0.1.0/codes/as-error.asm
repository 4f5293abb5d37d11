        cpu mk3870
        org 0
        error "stop"
