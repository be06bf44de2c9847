<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcoe</groupId>
    <artifactId>lcoe-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>lcoe-editor</artifactId>
  <packaging>pom</packaging>
  <description>The Eclipse editor, its update site and the Studio. Tycho is configured here alone.</description>

  <modules>
    <module>libraries</module>
    <module>org.lcoe.language</module>
    <module>org.lcoe.editor</module>
    <module>org.lcoe.studio</module>
    <module>feature</module>
    <module>platform</module>
    <module>site</module>
    <module>product</module>
    <module>org.lcoe.editor.tests</module>
    <module>install-test</module>
  </modules>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- The platform's poms ask for SWT by range, and several poms in that range are invalid. -->
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt</artifactId><version>3.132.0</version></dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-antrun-plugin</artifactId><version>3.1.0</version></plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target><file>../lcoe.target</file></target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <!-- Bundles come from lcoe.target alone. -->
          <pomDependencies>ignore</pomDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Tycho compiles with Eclipse's compiler, which cannot run Error Prone and NullAway: javac checks each bundle too. -->
    <profile>
      <id>bundle-checks</id>
      <activation>
        <property><name>!quick</name></property>
        <file><exists>${basedir}/src/org</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <phase>process-sources</phase>
                <goals><goal>compile</goal></goals>
                <configuration><outputDirectory>${project.build.directory}/checked-classes</outputDirectory></configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
