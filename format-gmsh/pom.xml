<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meshconv</groupId>
    <artifactId>meshconv</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>format-gmsh</artifactId>
  <name>meshconv format-gmsh</name>
  <description>Gmsh meshes, versions 2.2, 4.0 and 4.1.</description>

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
