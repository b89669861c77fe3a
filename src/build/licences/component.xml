<!-- The licences and notices, laid out alike in the command-line jar and in the downloads that carry it. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>LICENSE</source>
    </file>
    <file>
      <source>src/build/NOTICE.txt</source>
    </file>
  </files>
  <!-- Only texts that no dependency carries are kept here. They are word for word from Debian. -->
  <fileSets>
    <fileSet>
      <directory>src/build/licences</directory>
      <outputDirectory>licences</outputDirectory>
      <includes>
        <include>*.txt</include>
      </includes>
    </fileSet>
  </fileSets>
  <!-- Libraries give these files the same few names, so each library has a folder of its own. -->
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>licences/${artifact.artifactId}</outputDirectory>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>**/*LICENSE*</include>
          <include>**/*NOTICE*</include>
          <include>META-INF/*_lic.txt</include>
          <include>about.html</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</component>
