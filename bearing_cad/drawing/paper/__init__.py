"""What a sheet is made of, in millimetres of paper: geometry, items, the font and the paper sizes."""
