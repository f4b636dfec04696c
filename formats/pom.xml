<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.motorik</groupId>
    <artifactId>motorik-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>motorik-formats</artifactId>
  <description>Readers and writers of files.</description>

  <dependencies>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-motion</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <!-- Named here, so that it matches jackson-core rather than the old version that JglTF asks for. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>de.javagl</groupId>
      <artifactId>jgltf-model</artifactId>
      <version>2.0.4</version>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-hamilton-backend</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-ga-pga-backend</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
