<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.curryleaf</groupId>
    <artifactId>curryleaf-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>curryleaf-toolkit</artifactId>
  <name>Curryleaf toolkit</name>
  <description>Ready-made predicates and functions, written with the Curryleaf annotations.</description>

  <dependencies>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <!-- For its table of HTML entities. It is a named module and has no dependencies. -->
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
    </dependency>
    <!-- Listed so that the reactor builds what the processor path needs first. -->
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-build-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>-Xplugin:Curryleaf warn</arg>
          </compilerArgs>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.curryleaf</groupId>
              <artifactId>curryleaf-processor</artifactId>
              <version>${project.version}</version>
            </path>
            <path>
              <groupId>dev.curryleaf</groupId>
              <artifactId>curryleaf-build-support</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The tests count allocated bytes with jdk.management, which the module does not read. -->
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
