        ORG     0
        LI      010
        END
