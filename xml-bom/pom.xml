<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.brine</groupId>
    <artifactId>brine-parent</artifactId>
    <version>1</version>
  </parent>

  <artifactId>xml-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>The versions of Brine's modules that go together.</description>

  <properties>
    <brine.unpublished>false</brine.unpublished>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>xml-types</artifactId>
        <version>${xml-types.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>xml-parser</artifactId>
        <version>${xml-parser.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>xml-pickle</artifactId>
        <version>${xml-pickle.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>xml-codegen</artifactId>
        <version>${xml-codegen.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>brine-maven-plugin</artifactId>
        <version>${brine-maven-plugin.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>xml-generic</artifactId>
        <version>${xml-generic.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>xml-testing</artifactId>
        <version>${xml-testing.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>xml-jaxp</artifactId>
        <version>${xml-jaxp.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>xml-xpath</artifactId>
        <version>${xml-xpath.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>kotlin-dsl</artifactId>
        <version>${kotlin-dsl.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.brine</groupId>
        <artifactId>xml-spark</artifactId>
        <version>${xml-spark.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <pomElements>
            <dependencyManagement>extended_interpolate</dependencyManagement>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
