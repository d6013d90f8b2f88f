<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bikesim</groupId>
    <artifactId>bikesim-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bikesim-spark</artifactId>
  <description>Sweeps on Apache Spark. Built only with -Pspark</description>

  <properties>
    <spark.version>4.1.1</spark.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bikesim</groupId>
      <artifactId>bikesim-experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
