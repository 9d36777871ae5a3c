"""Dimensions, leaders and symbols, each placed where it collides with nothing."""
