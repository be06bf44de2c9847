<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the product of this platform with a runtime, which jlink cuts from the JDK that runs the build. -->
<project xmlns:if="ant:if" xmlns:unless="ant:unless" default="archive">
  <condition property="arch" value="aarch64" else="x86_64"><os arch="aarch64"/></condition>
  <condition property="windows"><os family="windows"/></condition>
  <condition property="system" value="windows"><isset property="windows"/></condition>
  <condition property="system" value="macos" else="linux"><os family="mac"/></condition>
  <condition property="folder" value="win32/win32/x86_64"><isset property="windows"/></condition>
  <condition property="folder" value="macosx/cocoa/${arch}/Eclipse.app/Contents/Eclipse" else="linux/gtk/${arch}"><os family="mac"/></condition>
  <property name="product" location="target/products/lcoe-studio/${folder}"/>
  <property name="runtime" location="target/jre"/>
  <property name="archive" location="target/lcoe-studio-${version}-${system}-${arch}"/>

  <target name="archive">
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
      <arg line="--no-header-files --no-man-pages --output"/>
      <arg file="${runtime}"/>
    </exec>
    <zip if:set="windows" destfile="${archive}.zip">
      <zipfileset dir="${product}" prefix="lcoe-studio"/>
      <zipfileset dir="${runtime}" prefix="lcoe-studio/jre"/>
    </zip>
    <tar unless:set="windows" destfile="${archive}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${product}" prefix="lcoe-studio" excludes="lcoe-studio"/>
      <tarfileset dir="${product}" prefix="lcoe-studio" includes="lcoe-studio" filemode="755"/>
      <tarfileset dir="${runtime}" prefix="lcoe-studio/jre" excludes="bin/* lib/jspawnhelper"/>
      <tarfileset dir="${runtime}" prefix="lcoe-studio/jre" includes="bin/* lib/jspawnhelper" filemode="755"/>
    </tar>
    <delete dir="${runtime}"/>
  </target>
</project>
