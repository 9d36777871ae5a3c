"""Our side of the FreeCAD workbench: its installer, and the worker process that it talks to."""
