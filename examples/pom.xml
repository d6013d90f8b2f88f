<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bikesim</groupId>
    <artifactId>bikesim-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>bikesim-examples</artifactId>
  <description>A custom policy and a host model. standalone-pom.xml builds them elsewhere</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bikesim</groupId>
      <artifactId>bikesim-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>bikesim-examples</finalName>
  </build>
</project>
