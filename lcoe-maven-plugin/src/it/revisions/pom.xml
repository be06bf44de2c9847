<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>revisions</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.lcoe</groupId>
        <artifactId>lcoe-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions><execution><goals><goal>evaluate</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
