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

  <artifactId>inetc-examples</artifactId>
  <description>Example programs, each beside the output that it prints</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>inetc/examples</targetPath>
        <includes>
          <include>inet/*</include>
          <include>lam/*</include>
          <include>bnl/*</include>
          <include>blr/*</include>
          <include>fun/*</include>
          <include>rho/*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
