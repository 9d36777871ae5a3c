"""The machining drawing: views from the solid, laid out on a sheet and written as DXF, PDF or SVG."""
