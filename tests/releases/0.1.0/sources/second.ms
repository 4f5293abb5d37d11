        LIS     COUNT
        BR      .
        .END
