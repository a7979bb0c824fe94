<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>strict-parent</artifactId>
    <version>1</version>
    <relativePath>../strict-parent</relativePath>
  </parent>

  <artifactId>injection</artifactId>
  <description>The recipes of docs/setup.md, on Weld and on Guice.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <curryleaf.version>0.2.0</curryleaf.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-runtime</artifactId>
      <version>${curryleaf.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jboss.weld.se</groupId>
      <artifactId>weld-se-core</artifactId>
      <version>@weld.version@</version>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>@guice.version@</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- No processor claims the containers' annotations. -->
            <arg>-Xlint:-processing</arg>
            <arg>-Xplugin:Curryleaf warn</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.curryleaf</groupId>
              <artifactId>curryleaf-processor</artifactId>
              <version>${curryleaf.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
