<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcoe</groupId>
    <artifactId>lcoe-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>lcoe-import</artifactId>
  <name>lcoe import</name>
  <description>From a spreadsheet to a model's text.</description>

  <dependencies>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-dsl</artifactId></dependency>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-data</artifactId><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-dsl</artifactId><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-source-plugin</artifactId></plugin>
      <plugin><artifactId>maven-javadoc-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
