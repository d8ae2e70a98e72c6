<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.brine</groupId>
    <artifactId>brine-parent</artifactId>
    <version>1</version>
  </parent>

  <artifactId>examples</artifactId>
  <description>The POM demo, models of real formats, and the samples of the manual.</description>

  <dependencies>
    <dependency>
      <groupId>dev.brine</groupId>
      <artifactId>xml-generic</artifactId>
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
    <dependency>
      <groupId>dev.brine</groupId>
      <artifactId>xml-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
