"""A sheet as DXF, PDF or SVG."""
