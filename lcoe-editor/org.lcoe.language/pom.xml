<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcoe</groupId>
    <artifactId>lcoe-editor</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.lcoe.language</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The language as a bundle. It requires nothing of Eclipse, so its EMF and Xtext never meet those of the user's Eclipse.</description>

  <dependencies>
    <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-editor-libraries</artifactId><version>${project.version}</version><optional>true</optional></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>embed-libraries</id>
            <phase>initialize</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${project.basedir}/lib</outputDirectory>
              <includeArtifactIds>lcoe-editor-libraries</includeArtifactIds>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <overWriteSnapshots>true</overWriteSnapshots>
            </configuration>
          </execution>
          <!-- Beside the jar too, where a reader of the bundle finds them. -->
          <execution>
            <id>show-licences</id>
            <phase>initialize</phase>
            <goals><goal>unpack-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${project.basedir}/lib</outputDirectory>
              <includeArtifactIds>lcoe-editor-libraries</includeArtifactIds>
              <includeScope>runtime</includeScope>
              <includes>META-INF/lcoe/?*,META-INF/lcoe/licenses/?*</includes>
              <fileMappers>
                <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                  <pattern>^META-INF/lcoe/(.)</pattern><replacement>$1</replacement>
                </fileMapper>
              </fileMappers>
              <overWriteReleases>true</overWriteReleases>
              <overWriteSnapshots>true</overWriteSnapshots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <configuration><filesets><fileset><directory>lib</directory></fileset></filesets></configuration>
      </plugin>
    </plugins>
  </build>
</project>
