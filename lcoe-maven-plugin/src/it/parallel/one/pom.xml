<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>it</groupId><artifactId>parallel</artifactId><version>1</version></parent>
  <artifactId>one</artifactId>
  <packaging>pom</packaging>
</project>
