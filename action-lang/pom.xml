<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ccplan</groupId>
    <artifactId>ccplan</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>action-lang</artifactId>
  <description>What a planning problem is and means: model, readers, transition system and validator.</description>

  <dependencies>
    <dependency>
      <groupId>tools.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
      <version>3.3.0</version>
    </dependency>
  </dependencies>
</project>
