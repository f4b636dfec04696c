<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that it settles no version but Motorik's own. -->
  <groupId>org.motorik</groupId>
  <artifactId>motorik-bom</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>The versions of Motorik's libraries that belong together.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.motorik</groupId>
        <artifactId>motorik-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.motorik</groupId>
        <artifactId>motorik-hamilton-backend</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.motorik</groupId>
        <artifactId>motorik-ga-pga-backend</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.motorik</groupId>
        <artifactId>motorik-motion</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.motorik</groupId>
        <artifactId>motorik-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.motorik</groupId>
        <artifactId>motorik-conformance-tests</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
    </plugins>
  </build>
</project>
