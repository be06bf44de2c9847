<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcoe</groupId>
    <artifactId>lcoe-editor</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.lcoe.editor</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Adapts the language's services to Eclipse's Generic Editor.</description>
</project>
