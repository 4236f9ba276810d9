<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.robustseq</groupId>
    <artifactId>robustseq</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>org.robustseq.feature</artifactId>
  <name>RobustSeq Feature</name>
  <description>The unit that KNIME's installer lists, installs and updates.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>fill-in-version-and-licence</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <loadfile property="notice" srcFile="NOTICE.txt"/>
                <loadfile property="licence" srcFile="../LICENSE"/>
                <copy todir="${project.build.outputDirectory}" flatten="true" overwrite="true">
                  <file file="feature.xml"/>
                  <file file="NOTICE.txt"/>
                  <file file="../LICENSE"/>
                  <filterset>
                    <filter token="version" value="${bundle.version}"/>
                    <filter token="notice" value="${notice}"/>
                    <filter token="licence" value="${licence}"/>
                  </filterset>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
