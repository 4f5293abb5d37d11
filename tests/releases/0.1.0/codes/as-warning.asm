        cpu mk3870
        org 0
        warning "look"
        lis 1
