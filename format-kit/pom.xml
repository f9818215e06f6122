<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meshconv</groupId>
    <artifactId>meshconv</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>format-kit</artifactId>
  <name>meshconv format-kit</name>
  <description>The conformance kit: one test class that the author of a format extends.</description>

  <dependencies>
    <dependency>
      <groupId>org.meshconv</groupId>
      <artifactId>converters</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <version>5.14.4</version>
    </dependency>
  </dependencies>
</project>
