<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.meshconv</groupId>
    <artifactId>meshconv</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>converters</artifactId>
  <name>meshconv converters</name>
  <description>The library's front door and the command line.</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.19.2</version>
    </dependency>
    <dependency>
      <groupId>org.meshconv</groupId>
      <artifactId>format-vtk</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.meshconv</groupId>
      <artifactId>format-amelet</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.meshconv</groupId>
      <artifactId>format-gmsh</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.meshconv</groupId>
      <artifactId>format-cgns</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.meshconv</groupId>
      <artifactId>format-hopr</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>commons-cli</groupId>
      <artifactId>commons-cli</artifactId>
      <version>1.11.0</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <descriptors>
            <descriptor>src/assembly/dist.xml</descriptor>
          </descriptors>
          <finalName>meshconv-${project.version}</finalName>
          <attach>false</attach>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
        <executions>
          <execution>
            <id>folder</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <formats>
                <format>dir</format>
              </formats>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
