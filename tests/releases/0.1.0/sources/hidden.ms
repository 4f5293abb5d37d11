; A cartridge with ROM where its RAM lies.
        .ORG    800
        .BYTE   55,2B
        BR      .
        .ORG    2800
        .BYTE   1,2
        .END
