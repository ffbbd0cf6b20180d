<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project: it has no parent, and finds inetc in the local repository. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>demo</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>inetc</groupId>
      <artifactId>inetc-runtime</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <groupId>inetc</groupId>
        <artifactId>inetc-maven-plugin</artifactId>
        <version>0.1.0</version>
        <executions>
          <execution>
            <id>functional</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <excludes>
                <exclude>**/*.lam</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>lambda</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/*.lam</include>
              </includes>
              <programs>
                <program>
                  <file>src/main/inet/demo/power.lam</file>
                  <encoding>need</encoding>
                </program>
              </programs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
