"""The installation's sheet: a section through housing, bearing and shaft, a detail, and the mandrel."""
