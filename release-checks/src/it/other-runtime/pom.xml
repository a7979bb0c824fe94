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

  <artifactId>other-runtime</artifactId>
  <packaging>pom</packaging>
  <description>The processor with a runtime of another version.</description>

  <modules>
    <module>runtime</module>
    <module>app</module>
  </modules>
</project>
