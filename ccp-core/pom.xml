<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ccplan</groupId>
    <artifactId>ccplan</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ccp-core</artifactId>
  <description>A grounder and a solver for cardinality constraint programs and answer set programs.</description>

  <dependencies>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
    </dependency>
  </dependencies>
</project>
