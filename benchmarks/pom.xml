<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>inetc</groupId>
    <artifactId>inetc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>inetc-benchmarks</artifactId>
  <description>Generated code timed beside its baselines</description>

  <dependencies>
    <dependency>
      <groupId>inetc</groupId>
      <artifactId>inetc-generator</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>inetc-benchmarks</finalName>
  </build>
</project>
