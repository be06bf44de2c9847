<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcoe</groupId>
    <artifactId>lcoe-editor</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.lcoe.editor.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Tests of the editor in a running workbench.</description>

  <properties>
    <ui.required>false</ui.required>
    <ui.jvm>-Xmx1g</ui.jvm>
  </properties>

  <build>
    <plugins>
      <!-- Run the tests on what the product ships, not just on what the manifests require. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.lcoe.platform.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.lcoe.studio.product</product>
          <application>org.eclipse.ui.ide.workbench</application>
          <argLine>${ui.jvm}</argLine>
          <!-- The welcome page would open in the middle of a test. -->
          <systemProperties><lcoe.welcome>false</lcoe.welcome></systemProperties>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>no-display</id>
      <activation>
        <os><name>linux</name></os>
        <property><name>!env.DISPLAY</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <executions>
              <execution>
                <id>display</id>
                <phase>pre-integration-test</phase>
                <goals><goal>enforce</goal></goals>
                <configuration>
                  <skip>${skipTests}</skip>
                  <fail>${ui.required}</fail>
                  <rules>
                    <requireEnvironmentVariable>
                      <variableName>DISPLAY</variableName>
                      <message>The editor's UI tests were skipped, because there is no display. On Debian or Ubuntu: apt-get install xvfb xauth libgtk-3-0 fonts-dejavu-core, then xvfb-run -a ./maven verify</message>
                    </requireEnvironmentVariable>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-surefire-plugin</artifactId>
            <configuration><skip>true</skip></configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- In CI a missing display is a failure. -->
    <profile>
      <id>ci</id>
      <activation><property><name>env.CI</name><value>true</value></property></activation>
      <properties><ui.required>true</ui.required></properties>
    </profile>
    <profile>
      <id>macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties><ui.jvm>-Xmx1g -XstartOnFirstThread</ui.jvm></properties>
    </profile>
  </profiles>
</project>
