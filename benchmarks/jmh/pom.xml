<?xml version="1.0" encoding="UTF-8"?>
<!-- Only fetches JMH. jmh.py compiles the benchmark against the jars of the installed package. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.sfrc</groupId>
  <artifactId>jmh-tools</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <version>1.37</version>
    </dependency>
  </dependencies>
</project>
