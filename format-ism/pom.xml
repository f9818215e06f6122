<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meshconv</groupId>
    <artifactId>meshconv</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>format-ism</artifactId>
  <name>meshconv format-ism</name>
  <description>ISM meshes of SpecMesh and HOHQMesh.</description>

  <dependencies>
    <dependency>
      <groupId>org.meshconv</groupId>
      <artifactId>mesh-ops</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.meshconv</groupId>
      <artifactId>test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
