<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.motorik</groupId>
    <artifactId>motorik-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>motorik-conformance-tests</artifactId>
  <description>The test kit for backends and strategies.</description>

  <dependencies>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>compile</scope>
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
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-motion</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-formats</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>reference</directory>
        <targetPath>org/motorik/conformance</targetPath>
        <includes>
          <include>interpolation.csv</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The tests use the backends and parts of the JDK that the kit itself must not require. -->
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
