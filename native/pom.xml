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

  <build>
    <!-- The core's tests, run again on BuDDy. -->
    <testSourceDirectory>${project.basedir}/../symbolic-core/src/test/java</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <blindfold.backend>BUDDY</blindfold.backend>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
