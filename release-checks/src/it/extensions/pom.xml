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

  <artifactId>extensions</artifactId>
  <description>The optional libraries, with what their installed poms bring in.</description>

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
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-toolkit</artifactId>
      <version>${curryleaf.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-cel</artifactId>
      <version>${curryleaf.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-caffeine</artifactId>
      <version>${curryleaf.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-jcache</artifactId>
      <version>${curryleaf.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-micrometer</artifactId>
      <version>${curryleaf.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <compilerArgs combine.children="append">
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
