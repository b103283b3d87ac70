<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.ttfuzz</groupId>
    <artifactId>ttfuzz-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ttfuzz-oracle</artifactId>
  <name>${project.artifactId}</name>
  <description>Witness sets, witnesses and verdicts. It never depends on the searches.</description>

  <properties>
    <pit.classes>io.ttfuzz.internal.oracle.*</pit.classes>
    <pit.threshold>90</pit.threshold>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.ttfuzz</groupId>
      <artifactId>ttfuzz-game</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
