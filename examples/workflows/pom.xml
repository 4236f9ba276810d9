<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.robustseq</groupId>
    <artifactId>robustseq</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>robustseq-example-workflows</artifactId>
  <packaging>pom</packaging>
  <name>RobustSeq Example Workflows</name>
  <description>Each workflow folder as a .knwf file, which KNIME imports.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>export</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="export">
                  <attribute name="workflow"/>
                  <sequential>
                    <!-- Or a node that has been removed would stay in the file. -->
                    <delete file="${project.build.directory}/@{workflow}.knwf"/>
                    <zip destfile="${project.build.directory}/@{workflow}.knwf" basedir="." includes="@{workflow}/**"/>
                  </sequential>
                </macrodef>
                <export workflow="how-many-more"/>
                <export workflow="collect-next-per-lot"/>
                <export workflow="three-regressions"/>
                <export workflow="calibration"/>
                <export workflow="new-lot-against-old"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
