<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.motorik</groupId>
    <artifactId>motorik-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>motorik-tools</artifactId>
  <packaging>pom</packaging>
  <description>What the scripts of this folder run, a profile for each. It is no part of the build.</description>

  <profiles>
    <profile>
      <id>api-diff</id>
      <dependencies>
        <dependency>
          <groupId>com.github.siom79.japicmp</groupId>
          <artifactId>japicmp</artifactId>
          <version>0.27.0</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>mutate</id>
      <dependencies>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-command-line</artifactId>
          <version>1.30.2</version>
        </dependency>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-junit5-plugin</artifactId>
          <version>1.2.3</version>
        </dependency>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest</artifactId>
          <version>1.30.2</version>
        </dependency>
        <dependency>
          <groupId>org.junit.platform</groupId>
          <artifactId>junit-platform-launcher</artifactId>
        </dependency>
        <dependency>
          <groupId>org.ejml</groupId>
          <artifactId>ejml-ddense</artifactId>
        </dependency>
        <dependency>
          <groupId>com.google.inject</groupId>
          <artifactId>guice</artifactId>
        </dependency>
        <dependency>
          <groupId>net.jqwik</groupId>
          <artifactId>jqwik</artifactId>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
