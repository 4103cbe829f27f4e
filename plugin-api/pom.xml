<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sfrc</groupId>
    <artifactId>sfrc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>plugin-api</artifactId>
  <description>What a material is: its description, its options and its pure update</description>
</project>
