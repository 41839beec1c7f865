<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.paperround</groupId>
    <artifactId>paperround-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>paperround-core</artifactId>
  <description>The model, the plan checker, the exact solver and the search.</description>

  <build>
    <plugins>
      <plugin>
        <!-- The other modules' tests use this one's helpers. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
