<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bin</id>
  <formats><format>zip</format><format>tar.gz</format></formats>
  <baseDirectory>lcoe-${project.version}</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${archive.folder}</directory>
      <outputDirectory>.</outputDirectory>
      <excludes><exclude>bin/*</exclude></excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
  <files>
    <file><source>${archive.folder}/bin/lcoe</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>${archive.folder}/bin/lcoe.cmd</source><outputDirectory>bin</outputDirectory><fileMode>0644</fileMode><lineEnding>dos</lineEnding></file>
  </files>
</assembly>
