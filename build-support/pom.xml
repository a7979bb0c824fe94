<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.curryleaf</groupId>
    <artifactId>curryleaf-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>curryleaf-build-support</artifactId>
  <name>Curryleaf build support</name>
  <description>Used by this build alone; not published.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- Its own service file must not be looked up while it is compiled. -->
    <maven.compiler.proc>none</maven.compiler.proc>
  </properties>
</project>
