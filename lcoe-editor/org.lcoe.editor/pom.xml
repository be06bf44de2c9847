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

  <properties>
    <commonmark.version>0.27.1</commonmark.version>
  </properties>

  <build>
    <plugins>
      <!-- Puts the examples into the bundle, and the docs as pages. The Markdown library itself is not shipped. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>${commonmark.version}</version></dependency>
          <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-heading-anchor</artifactId><version>${commonmark.version}</version></dependency>
        </dependencies>
        <executions>
          <execution>
            <id>examples-and-manual</id>
            <phase>process-classes</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="checkout" location="${project.basedir}/../.."/>
                <sync todir="${project.build.outputDirectory}/examples">
                  <fileset dir="${checkout}/examples/src/main/lcoe"/>
                </sync>
                <sync todir="${project.build.outputDirectory}/manual">
                  <fileset dir="${checkout}" includes="LICENSE NOTICE docs/images/* lcoe-model/model/*.ecore"/>
                  <fileset dir="${project.basedir}/manual" includes="*.css"/>
                </sync>
                <java sourcefile="${project.basedir}/manual/RenderManual.java" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                  <arg file="${checkout}"/>
                  <arg file="${project.build.outputDirectory}/manual"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
