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

  <artifactId>ttfuzz-judge</artifactId>
  <name>${project.artifactId}</name>
  <description>From a case and a search to a failure, and to its cause.</description>

  <properties>
    <pit.classes>io.ttfuzz.internal.judge.*</pit.classes>
    <pit.diagnosis>io.ttfuzz.internal.diagnose.*,io.ttfuzz.internal.survey.*</pit.diagnosis>
    <pit.threshold>90</pit.threshold>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.ttfuzz</groupId>
      <artifactId>ttfuzz-base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.ttfuzz</groupId>
      <artifactId>ttfuzz-search</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.ttfuzz</groupId>
      <artifactId>ttfuzz-generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.ttfuzz</groupId>
      <artifactId>ttfuzz-shrink</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Many mutants of a test game are as good a game, so the diagnosis has no threshold. -->
    <profile>
      <id>pit</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <executions>
              <execution>
                <id>diagnosis</id>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
                <configuration>
                  <targetClasses>${pit.diagnosis}</targetClasses>
                  <mutationThreshold>0</mutationThreshold>
                  <reportsDirectory>${project.build.directory}/pit-reports/diagnosis</reportsDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
