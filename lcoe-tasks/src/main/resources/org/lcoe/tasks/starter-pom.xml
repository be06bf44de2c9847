<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>models</groupId>
  <artifactId>@artifactId@</artifactId>
  <version>1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <!-- "mvn lcoe:evaluate" and "mvn verify" evaluate the models, and fail when a target is missed. -->
      <plugin>
        <groupId>org.lcoe</groupId>
        <artifactId>lcoe-maven-plugin</artifactId>
        <version>@version@</version>@configuration@
        <executions>
          <execution>
            <goals>
              <goal>evaluate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
