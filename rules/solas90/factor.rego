package solas90.factor

value := 1 if input.particulars.waterline_length < 250
