<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Bearings</name>
  <description>Plain bearings sized by their makers' manuals, with toleranced drawings. Install it with: bearing-cad freecad install</description>
  <version>0.2.0</version>
  <maintainer email="">The bearing-cad contributors</maintainer>
  <license>MIT</license>
  <icon>freecad/bearings/resources/bush.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <content>
    <workbench>
      <classname>BearingsWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>freecad/bearings/resources/bush.svg</icon>
    </workbench>
  </content>
</package>
