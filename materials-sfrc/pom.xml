<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sfrc</groupId>
    <artifactId>sfrc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>materials-sfrc</artifactId>
  <description>The published laws of fibre concrete, and the materials built from them</description>

  <dependencies>
    <dependency>
      <groupId>org.sfrc</groupId>
      <artifactId>plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sfrc</groupId>
      <artifactId>plugin-contract</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
