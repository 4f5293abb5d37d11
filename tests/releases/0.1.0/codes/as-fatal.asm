        cpu mk3870
        fatal "stop"
