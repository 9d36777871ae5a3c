"""Views cut and projected from a solid."""
