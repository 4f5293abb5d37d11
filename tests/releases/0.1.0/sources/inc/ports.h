control = 0
colour  = 1
column  = 4
row     = 5
