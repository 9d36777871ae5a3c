"""Any figures, tables and notes on a framed sheet with a title block, and the lint of that sheet."""
