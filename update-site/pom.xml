<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.robustseq</groupId>
    <artifactId>robustseq</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>robustseq-update-site</artifactId>
  <packaging>pom</packaging>
  <name>RobustSeq Update Site</name>
  <description>The p2 repository that KNIME installs from, as a folder and as a zip.</description>

  <properties>
    <p2.home>${project.build.directory}/p2</p2.home>
    <site.source>${project.build.directory}/source</site.source>
    <site.folder>${project.build.directory}/repository</site.folder>
    <site.zip>${project.build.directory}/${project.build.finalName}.zip</site.zip>
  </properties>

  <!-- The site holds these and all that they need at run time. -->
  <dependencies>
    <dependency>
      <groupId>org.robustseq</groupId>
      <artifactId>org.robustseq.feature</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.robustseq</groupId>
      <artifactId>org.robustseq.knime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <version>3.19.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>features</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>org.robustseq.feature</includeArtifactIds>
              <outputDirectory>${site.source}/features</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>plugins</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeArtifactIds>org.robustseq.feature</excludeArtifactIds>
              <outputDirectory>${site.source}/plugins</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <!-- Eclipse's p2 publisher and director, as Tycho packs them. -->
            <id>p2</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.eclipse.tycho</groupId>
                  <artifactId>tycho-bundles-external</artifactId>
                  <version>2.7.5</version>
                  <type>zip</type>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${p2.home}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>publish</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="publish.xml" inheritAll="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>site-tests</id>
            <goals>
              <goal>testCompile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <site.folder>${site.folder}</site.folder>
            <site.zip>${site.zip}</site.zip>
            <p2.home>${p2.home}</p2.home>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
