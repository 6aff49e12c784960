<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.blindfold</groupId>
    <artifactId>blindfold-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>blindfold-symbolic-core</artifactId>
  <description>Formulas, models, the BDD interface and every algorithm</description>

  <dependencies>
    <dependency>
      <groupId>com.github.com-github-javabdd</groupId>
      <artifactId>com.github.javabdd</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <version>2.3.6</version>
    </dependency>
  </dependencies>
</project>
