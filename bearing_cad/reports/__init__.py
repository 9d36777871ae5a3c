"""Designs, comparisons and inspections, written for people and for programs."""
