<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.applications" id="application">
    <application><run class="org.lcoe.studio.StudioApplication"/></application>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="LCOE Studio" application="org.lcoe.studio.application">
      <property name="appName" value="LCOE Studio"/>
      <property name="aboutText" value="LCOE Studio: cost of energy as code."/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.lcoe.studio.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.browserSupport">
    <support class="org.lcoe.studio.DesktopBrowser" default="true"/>
  </extension>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.lcoe.studio.StudioHelp"/>
  </extension>
</plugin>
