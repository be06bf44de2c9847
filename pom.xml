<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.lcoe</groupId>
  <artifactId>lcoe-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>lcoe</name>
  <description>Cost of energy as code.</description>
  <!-- Whoever publishes gives the two addresses: see the profile central. -->
  <url>${release.url}</url>
  <scm child.scm.url.inherit.append.path="false" child.scm.connection.inherit.append.path="false" child.scm.developerConnection.inherit.append.path="false">
    <url>${release.url}</url>
    <connection>scm:git:${release.git}</connection>
    <developerConnection>scm:git:${release.git}</developerConnection>
  </scm>
  <developers>
    <developer><name>The lcoe contributors</name><url>${release.url}</url></developer>
  </developers>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <modules>
    <module>lcoe-model</module>
    <module>lcoe-engine</module>
    <module>lcoe-data</module>
    <module>lcoe-dsl</module>
    <module>lcoe-import</module>
    <module>lcoe-report</module>
    <module>lcoe-ide</module>
    <module>lcoe-tasks</module>
    <module>lcoe-cli</module>
    <module>lcoe-maven-plugin</module>
    <module>examples</module>
    <module>lcoe-benchmarks</module>
    <module>lcoe-editor</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <xtext.version>2.42.0</xtext.version>
    <mwe2.version>2.25.0</mwe2.version>
    <jackson.version>2.22.2</jackson.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-model</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-engine</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-dsl</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-data</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-import</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-report</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-ide</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-tasks</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-cli</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-data</artifactId><version>${project.version}</version><type>test-jar</type></dependency>
      <dependency><groupId>org.lcoe</groupId><artifactId>lcoe-dsl</artifactId><version>${project.version}</version><type>test-jar</type></dependency>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.0</version><type>pom</type><scope>import</scope></dependency>
      <!-- The same EMF as in the editor's target platform. -->
      <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.44.0</version></dependency>
      <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.41.0</version></dependency>
      <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.39.0</version></dependency>
      <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>${jackson.version}</version></dependency>
      <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>${jackson.version}</version></dependency>
      <!-- What Xtext asks for; Guice would bring an older one. Its annotations are not needed at run time. -->
      <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId><version>33.5.0-jre</version>
        <exclusions>
          <exclusion><groupId>com.google.guava</groupId><artifactId>listenablefuture</artifactId></exclusion>
          <exclusion><groupId>com.google.errorprone</groupId><artifactId>error_prone_annotations</artifactId></exclusion>
          <exclusion><groupId>com.google.j2objc</groupId><artifactId>j2objc-annotations</artifactId></exclusion>
          <exclusion><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId></exclusion>
        </exclusions></dependency>
      <!-- The library left out draws the curves of slides and diagrams. -->
      <dependency><groupId>org.apache.poi</groupId><artifactId>poi-ooxml</artifactId><version>5.5.1</version>
        <exclusions><exclusion><groupId>com.github.virtuald</groupId><artifactId>curvesapi</artifactId></exclusion></exclusions></dependency>
      <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.21.0</version></dependency>
      <dependency><groupId>commons-codec</groupId><artifactId>commons-codec</artifactId><version>1.20.0</version></dependency>
      <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>
      <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version></dependency>
      <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version></dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <!-- Otherwise each string concatenation generates classes on its first use, which a cold run pays for. -->
          <configuration><compilerArgs><arg>-XDstringConcat=inline</arg></compilerArgs></configuration>
        </plugin>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
        <plugin><artifactId>maven-failsafe-plugin</artifactId><version>3.5.4</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><artifactId>maven-deploy-plugin</artifactId><version>3.1.4</version></plugin>
        <plugin><artifactId>maven-source-plugin</artifactId><version>3.3.1</version></plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <doclint>none</doclint>
            <quiet>true</quiet>
            <detectOfflineLinks>false</detectOfflineLinks>
            <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
          </configuration>
        </plugin>
        <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
        <!-- How the plugin, the command line and the editor each put their libraries into one jar. -->
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <!-- Only the Xtext resource needs Equinox, and only compilers the annotations. -->
            <artifactSet><excludes><exclude>org.eclipse.platform:*</exclude><exclude>com.google.errorprone:*</exclude></excludes></artifactSet>
            <filters>
              <filter>
                <artifact>*:*</artifact>
                <excludes>
                  <exclude>META-INF/*.SF</exclude>
                  <exclude>META-INF/*.RSA</exclude>
                  <exclude>META-INF/*.DSA</exclude>
                  <exclude>META-INF/MANIFEST.MF</exclude>
                  <exclude>META-INF/DEPENDENCIES</exclude>
                  <exclude>META-INF/eclipse.inf</exclude>
                  <exclude>META-INF/versions/**</exclude>
                  <exclude>module-info.class</exclude>
                  <exclude>.api_description</exclude>
                  <exclude>.options</exclude>
                  <exclude>about.ini</exclude>
                  <exclude>about.mappings</exclude>
                  <exclude>about.properties</exclude>
                  <exclude>log4j.properties</exclude>
                  <exclude>modeling32.png</exclude>
                  <exclude>plugin.xml</exclude>
                </excludes>
              </filter>
              <!-- It is a Maven plugin too, and its descriptor must not stand in for ours. -->
              <filter><artifact>org.apache.xmlbeans:xmlbeans</artifact><excludes><exclude>META-INF/maven/**</exclude></excludes></filter>
            </filters>
            <!-- EMF reads its messages from plugin.properties. The others are licences and notices. -->
            <transformers>
              <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                <resource>log4j.properties</resource><file>${maven.multiModuleProjectDirectory}/config/log4j.properties</file>
              </transformer>
              <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>plugin.properties</resource></transformer>
              <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>about.html</resource></transformer>
              <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/LICENSE</resource></transformer>
              <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/LICENSE.txt</resource></transformer>
              <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/NOTICE</resource></transformer>
              <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>META-INF/NOTICE.txt</resource></transformer>
            </transformers>
          </configuration>
        </plugin>
        <plugin><artifactId>maven-enforcer-plugin</artifactId><version>3.6.1</version></plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.2</version>
          <!-- The code generators, jar by jar: their own poms ask for version ranges, which drift. -->
          <dependencies>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.mwe2.launch</artifactId><version>${mwe2.version}</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.mwe2.language</artifactId><version>${mwe2.version}</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.mwe2.lib</artifactId><version>${mwe2.version}</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.mwe2.runtime</artifactId><version>${mwe2.version}</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.mwe.core</artifactId><version>1.19.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.mwe.utils</artifactId><version>1.19.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen</artifactId><version>2.23.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen.ecore</artifactId><version>2.37.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.44.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.41.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.39.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.resources</artifactId><version>3.20.100</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.runtime</artifactId><version>3.31.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.jobs</artifactId><version>3.15.200</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.19.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.registry</artifactId><version>3.12.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.19.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.text</artifactId><version>3.14.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.core</artifactId><version>3.37.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>commons-cli</groupId><artifactId>commons-cli</artifactId><version>1.9.0</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>commons-logging</groupId><artifactId>commons-logging</artifactId><version>1.3.5</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xtext.generator</artifactId><version>${xtext.version}</version>
              <exclusions><exclusion><groupId>org.eclipse.emf</groupId><artifactId>*</artifactId></exclusion><exclusion><groupId>org.eclipse.platform</groupId><artifactId>*</artifactId></exclusion><exclusion><groupId>org.eclipse.jdt</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xbase</artifactId><version>${xtext.version}</version>
              <exclusions><exclusion><groupId>org.eclipse.emf</groupId><artifactId>*</artifactId></exclusion><exclusion><groupId>org.eclipse.platform</groupId><artifactId>*</artifactId></exclusion><exclusion><groupId>org.eclipse.jdt</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
            <dependency><groupId>org.eclipse.xtext</groupId><artifactId>xtext-antlr-generator</artifactId><version>2.1.1</version></dependency>
          </dependencies>
        </plugin>
        <plugin><groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.1</version></plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <includes><include>src/**/*.java</include></includes>
              <palantirJavaFormat><version>2.89.0</version></palantirJavaFormat>
            </java>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-checkstyle-plugin</artifactId>
          <version>3.6.0</version>
          <configuration>
            <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
            <sourceDirectories><sourceDirectory>${project.basedir}/src</sourceDirectory></sourceDirectories>
            <includeResources>false</includeResources>
            <includeTestResources>false</includeTestResources>
          </configuration>
          <dependencies>
            <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
          </dependencies>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- On unless -Dquick is given: formatter, linter, compiler warnings and nullness. -->
    <profile>
      <id>checks</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Werror</arg>
                    <arg>-Xlint:rawtypes,unchecked,deprecation,fallthrough,overrides,static</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/target/.* -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true -Xep:RequireExplicitNullMarking:ERROR -Xep:ArrayRecordComponent:OFF</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.13.2</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- On unless -Dquick is given: sources and Javadoc, for the modules that name these two plugins. -->
    <profile>
      <id>attachments</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <artifactId>maven-source-plugin</artifactId>
              <executions><execution><id>sources</id><goals><goal>jar-no-fork</goal></goals></execution></executions>
            </plugin>
            <plugin>
              <artifactId>maven-javadoc-plugin</artifactId>
              <executions><execution><id>javadoc</id><goals><goal>jar</goal></goals></execution></executions>
            </plugin>
          </plugins>
        </pluginManagement>
      </build>
    </profile>
    <!-- Signed artifacts, with poms that stand alone and hold all that Maven Central asks for. -->
    <profile>
      <id>central</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <executions>
              <execution>
                <id>central</id>
                <goals><goal>enforce</goal></goals>
                <configuration>
                  <rules>
                    <requireProperty><property>release.url</property><message>Give the project's page with -Drelease.url</message></requireProperty>
                    <requireProperty><property>release.git</property><message>Give the URL to clone with -Drelease.git</message></requireProperty>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>flatten-maven-plugin</artifactId>
            <version>1.7.3</version>
            <executions>
              <execution>
                <!-- After shading, which rewrites the pom too. -->
                <phase>post-integration-test</phase>
                <goals><goal>flatten</goal></goals>
                <configuration>
                  <flattenMode>ossrh</flattenMode>
                  <updatePomFile>true</updatePomFile>
                  <outputDirectory>${project.build.directory}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <executions><execution><goals><goal>sign</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
