<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcoe</groupId>
    <artifactId>lcoe-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>lcoe-tasks</artifactId>
  <name>lcoe tasks</name>
  <description>What users ask for, on a folder of models, for any front end.</description>

  <dependencies>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-dsl</artifactId></dependency>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-import</artifactId></dependency>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-report</artifactId></dependency>
    <dependency><groupId>org.codehaus.plexus</groupId><artifactId>plexus-utils</artifactId><version>4.0.3</version></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-data</artifactId><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-dsl</artifactId><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-source-plugin</artifactId></plugin>
      <plugin><artifactId>maven-javadoc-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
