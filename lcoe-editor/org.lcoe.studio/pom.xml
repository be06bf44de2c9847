<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcoe</groupId>
    <artifactId>lcoe-editor</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.lcoe.studio</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>What only the stand-alone product needs: its name, its defaults, and opening a file from the command line.</description>
</project>
