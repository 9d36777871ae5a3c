"""The sheet of the bearing itself."""
