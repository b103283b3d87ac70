<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.ttfuzz</groupId>
    <artifactId>ttfuzz-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>ttfuzz-examples</artifactId>
  <name>${project.artifactId}</name>
  <description>Puts the standalone example project through this build's checks and tests.</description>

  <dependencies>
    <dependency>
      <groupId>io.ttfuzz</groupId>
      <artifactId>ttfuzz-jqwik</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <sourceDirectory>jqwik-project/src/main/java</sourceDirectory>
    <testSourceDirectory>jqwik-project/src/test/java</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <workingDirectory>jqwik-project</workingDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
