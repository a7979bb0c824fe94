<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.curryleaf</groupId>
    <artifactId>curryleaf-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>curryleaf-examples</artifactId>
  <name>Curryleaf examples</name>
  <description>Small programs, the demo, and the test that compiles the docs. Not published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-cel</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-caffeine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-jcache</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>jcache</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.curryleaf</groupId>
      <artifactId>curryleaf-micrometer</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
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
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>dev.curryleaf.examples.Demo</argument>
                    <argument>${project.build.directory}/generated-sources/annotations</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
