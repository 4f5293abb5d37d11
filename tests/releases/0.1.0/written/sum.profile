      clocks   share       calls  routine
         164   65.1%           1  010B ADDUP
          88   34.9%           1  0100 START
