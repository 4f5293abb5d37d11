  SUM OF A TABLE                  XF8 (x8)  1976-11-14  PAGE 1

ADDUP    10B
DONE     109
LAST     144
LEFT       1
PORT       4
START    100
TABLE    140
TOTAL      0
