<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.brine</groupId>
    <artifactId>brine-parent</artifactId>
    <version>1</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>examples-kotlin</artifactId>
  <description>The Kotlin example and the Kotlin samples of the manual.</description>

  <dependencies>
    <dependency>
      <groupId>dev.brine</groupId>
      <artifactId>kotlin-dsl</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.brine</groupId>
      <artifactId>xml-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.brine</groupId>
      <artifactId>xml-jaxp</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.brine</groupId>
      <artifactId>xml-xpath</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Some tests ask the compiler what it makes of a caller's code. -->
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-compiler-embeddable</artifactId>
      <version>${kotlin.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src/main/kotlin</sourceDirectory>
    <testSourceDirectory>src/test/kotlin</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
