<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.motorik</groupId>
    <artifactId>motorik-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>motorik-cli</artifactId>
  <description>The motorik command.</description>

  <dependencies>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-hamilton-backend</artifactId>
    </dependency>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-ga-pga-backend</artifactId>
    </dependency>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-motion</artifactId>
    </dependency>
    <dependency>
      <groupId>org.motorik</groupId>
      <artifactId>motorik-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <!-- The viewer's plots. package.json names the same version, for its types. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <!-- target/motorik.jar runs with java -jar: its manifest names the jars in target/lib. -->
  <build>
    <finalName>motorik</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <includeScope>runtime</includeScope>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.motorik.cli.Motorik</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
