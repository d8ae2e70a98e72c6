<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>outside</groupId>
    <artifactId>outside-parent</artifactId>
    <version>1</version>
  </parent>

  <artifactId>codegen-app</artifactId>

  <properties>
    <kotlin.compiler.daemon>false</kotlin.compiler.daemon>
    <kotlin.version>2.4.21</kotlin.version>
    <generated.package>org.shop</generated.package>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.brine</groupId>
      <artifactId>xml-generic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>${kotlin.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src/main/kotlin</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>dev.brine</groupId>
        <artifactId>brine-maven-plugin</artifactId>
        <version>${plugin.release}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <packageName>${generated.package}</packageName>
              <catalogs>
                <catalog>imports/catalog.xml</catalog>
              </catalogs>
              <namespaces>
                <namespace>urn:example:payment=org.payment</namespace>
              </namespaces>
              <types>
                <type>{urn:example:order}Sku=outside.codegen.Sku</type>
              </types>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Kotlin compiles between the generator and javac, so that each language sees the other. -->
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
        <version>${kotlin.version}</version>
        <configuration>
          <jvmTarget>17</jvmTarget>
          <args>
            <arg>-Werror</arg>
          </args>
        </configuration>
        <executions>
          <execution>
            <phase>process-sources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
