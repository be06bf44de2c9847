<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcoe</groupId>
    <artifactId>lcoe-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>lcoe-cli</artifactId>
  <name>lcoe command line</name>
  <description>The lcoe program, and the archive that holds it.</description>

  <properties>
    <!-- What the archive holds, unpacked. ./lcoe runs it from here. -->
    <archive.folder>${project.build.directory}/lcoe</archive.folder>
  </properties>

  <dependencies>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-tasks</artifactId></dependency>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-ide</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-source-plugin</artifactId></plugin>
      <plugin><artifactId>maven-javadoc-plugin</artifactId></plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>home</id>
            <phase>prepare-package</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${archive.folder}</outputDirectory>
              <overwrite>true</overwrite>
              <resources>
                <resource><directory>src/main/archive</directory></resource>
                <resource><directory>../examples/src/main/lcoe</directory><targetPath>examples</targetPath></resource>
                <resource>
                  <directory>..</directory>
                  <includes><include>LICENSE</include><include>NOTICE</include><include>licenses/*</include></includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- One jar without signatures: Java can keep its classes ready in a cache. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${archive.folder}/lib/lcoe.jar</outputFile>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <transformers combine.children="append">
            <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
              <mainClass>org.lcoe.cli.Main</mainClass>
              <manifestEntries><Implementation-Version>${project.version}</Implementation-Version></manifestEntries>
            </transformer>
          </transformers>
        </configuration>
        <executions><execution><goals><goal>shade</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <descriptors><descriptor>src/assembly/bin.xml</descriptor></descriptors>
          <recompressZippedFiles>false</recompressZippedFiles>
        </configuration>
        <executions><execution><phase>package</phase><goals><goal>single</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
