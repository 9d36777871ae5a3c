"""What a shop needs beyond the manual's sizes: pieces, finishes and the installation."""
