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

  <artifactId>inetc-runtime</artifactId>
  <description>What generated code links against</description>

  <properties>
    <module.name>inetc.runtime</module.name>
    <unpublished>false</unpublished>
    <!-- Line numbers and the names of files and local variables would add a fifth to the jar. -->
    <maven.compiler.debuglevel>none</maven.compiler.debuglevel>
  </properties>

  <build>
    <finalName>inetc-runtime</finalName>
  </build>
</project>
