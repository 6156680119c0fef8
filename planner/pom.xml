<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ccplan</groupId>
    <artifactId>ccplan</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>planner</artifactId>
  <description>The planner: translation, horizon search, public API and command line.</description>

  <dependencies>
    <dependency>
      <groupId>org.ccplan</groupId>
      <artifactId>action-lang</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ccplan</groupId>
      <artifactId>ccp-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
