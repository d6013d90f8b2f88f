<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bikesim</groupId>
    <artifactId>bikesim-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bikesim-optimizer</artifactId>
  <description>Repositioning policies, the plan validator and solver adapters</description>

  <dependencies>
    <dependency>
      <groupId>org.bikesim</groupId>
      <artifactId>bikesim-scenarios</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bikesim</groupId>
      <artifactId>bikesim-scenarios</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
