"""A sheet for each distinct stave, half, length and keeper strip."""
