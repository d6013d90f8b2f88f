<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bikesim</groupId>
    <artifactId>bikesim-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>bikesim-agents</artifactId>
  <description>Customer, truck, dock and dispatcher agents for MASON</description>

  <dependencies>
    <dependency>
      <groupId>fr.irit.smac.thirdparty.edu.gmu.cs</groupId>
      <artifactId>mason</artifactId>
      <version>18</version>
      <!-- Java3D, JOGL, JMF and an AGPL iText serve only features that bikesim does not use. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.bikesim</groupId>
      <artifactId>bikesim-optimizer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bikesim</groupId>
      <artifactId>bikesim-scenarios</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
