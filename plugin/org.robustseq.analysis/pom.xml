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

  <artifactId>org.robustseq.analysis</artifactId>
  <name>RobustSeq Analysis</name>
  <description>What each node does, apart from its host: options and a table in; tables, warnings and a figure out.</description>

  <properties>
    <echarts.version>5.3.1</echarts.version>
    <echarts.folder>${project.build.directory}/echarts</echarts.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.robustseq</groupId>
      <artifactId>org.robustseq.core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${echarts.folder}/META-INF/resources/webjars/echarts/${echarts.version}</directory>
        <targetPath>org/robustseq/analysis/report/echarts</targetPath>
        <includes>
          <include>dist/echarts.min.js</include>
          <include>LICENSE</include>
          <include>NOTICE</include>
          <include>licenses/*</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- The WebJar is no bundle, and a page needs one file of it: that file goes into this bundle, with its licences. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>echarts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>${echarts.version}</version>
                </artifactItem>
              </artifactItems>
              <includes>**/dist/echarts.min.js,**/LICENSE*,**/NOTICE</includes>
              <outputDirectory>${echarts.folder}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
