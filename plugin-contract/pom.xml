<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sfrc</groupId>
    <artifactId>sfrc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>plugin-contract</artifactId>
  <description>JUnit tests of what every host assumes of a material, for its author to extend</description>

  <dependencies>
    <dependency>
      <groupId>org.sfrc</groupId>
      <artifactId>plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
  </dependencies>
</project>
