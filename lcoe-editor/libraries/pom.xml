<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcoe</groupId>
    <artifactId>lcoe-editor</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>lcoe-editor-libraries</artifactId>
  <packaging>jar</packaging>
  <description>The language, the tasks and all that they need as one jar, so that no manifest has to list them.</description>

  <!-- Optional, because the jar holds them. -->
  <dependencies>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-dsl</artifactId><optional>true</optional></dependency>
    <!-- Eclipse has its own, so it stays out of the jar. -->
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.20.300</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-tasks</artifactId><optional>true</optional></dependency>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-ide</artifactId><optional>true</optional>
      <!-- Only the language server needs these. -->
      <exclusions>
        <exclusion><groupId>org.eclipse.lsp4j</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>com.google.code.gson</groupId><artifactId>*</artifactId></exclusion>
      </exclusions></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xbase.lib</artifactId><version>${xtext.version}</version><optional>true</optional>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../..</directory>
        <includes><include>LICENSE</include><include>NOTICE</include><include>licenses/*</include></includes>
        <targetPath>META-INF/lcoe</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- Else a second build would shade the jar that the first one shaded, old classes and all. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><forceCreation>true</forceCreation></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration><createDependencyReducedPom>false</createDependencyReducedPom></configuration>
        <executions><execution><goals><goal>shade</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
