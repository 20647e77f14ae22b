<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.setlog</groupId>
    <artifactId>setlog-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>setlog</artifactId>
  <name>Setlog command line</name>
  <description>
    The command line as a plain Java program. It is compiled from the bundles' sources without
    Tycho, so that ./setlog builds in seconds and fetches nothing of Eclipse.
  </description>

  <properties>
    <setlog.output>${project.basedir}/target</setlog.output>
    <setlog.plugins>${project.basedir}/../../plugins</setlog.plugins>
  </properties>

  <dependencies>
    <dependency>
      <groupId>de.hhu.stups</groupId>
      <artifactId>rodin-eventb-ast</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${setlog.output}</directory>
    <resources>
      <resource>
        <directory>${setlog.plugins}/org.setlog.logic/src</directory>
        <excludes>
          <exclude>**/*.java</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>${setlog.plugins}/org.setlog.eventb/src</directory>
        <excludes>
          <exclude>**/*.java</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>${setlog.plugins}/org.setlog.lang/src</directory>
        <excludes>
          <exclude>**/*.java</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>${setlog.plugins}/org.setlog.cli/src</directory>
        <excludes>
          <exclude>**/*.java</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${setlog.plugins}/org.setlog.logic/src</root>
                <root>${setlog.plugins}/org.setlog.solver/src</root>
                <root>${setlog.plugins}/org.setlog.checker/src</root>
                <root>${setlog.plugins}/org.setlog.eventb/src</root>
                <root>${setlog.plugins}/org.setlog.lang/src</root>
                <root>${setlog.plugins}/org.setlog.cli/src</root>
              </compileSourceRoots>
              <compilerArgs combine.children="append">
                <!-- Linking each concatenation at its first use would slow the start. -->
                <arg>-XDstringConcat=inline</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.setlog.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>assembly.xml</descriptor>
              </descriptors>
              <finalName>setlog</finalName>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
