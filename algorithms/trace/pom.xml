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

  <artifactId>ttfuzz-trace</artifactId>
  <name>${project.artifactId}</name>
  <description>Checks that each cutoff by a table is backed by an earlier search. It knows no protocol, and a game only through a notation.</description>

  <properties>
    <pit.classes>io.ttfuzz.internal.trace.check.*,io.ttfuzz.internal.trace.entries.*,io.ttfuzz.internal.trace.hits.*,io.ttfuzz.internal.trace.keys.*,io.ttfuzz.internal.trace.table.*,io.ttfuzz.internal.trace.judgement.HitProfile</pit.classes>
    <pit.threshold>90</pit.threshold>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.ttfuzz</groupId>
      <artifactId>ttfuzz-text</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
  </dependencies>
</project>
