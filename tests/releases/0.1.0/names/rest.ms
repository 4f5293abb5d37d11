        .END
