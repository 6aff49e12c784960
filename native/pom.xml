<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blindfold</groupId>
    <artifactId>blindfold-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>blindfold-native</artifactId>
  <description>The BuDDy back end, through JNA</description>

  <dependencies>
    <dependency>
      <groupId>org.blindfold</groupId>
      <artifactId>blindfold-symbolic-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.18.1</version>
    </dependency>
  </dependencies>
</project>
