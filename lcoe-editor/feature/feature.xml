<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lcoe.editor.feature" label="LCOE editor" provider-name="lcoe" version="0.1.0.qualifier">
  <description>Write the cost breakdown of an energy project and see its levelised cost of energy as you type.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0.txt">Apache License 2.0. It holds libraries under their own licences, among them EMF and Xtext under the Eclipse Public License 2.0. The folder lib of the bundle org.lcoe.language lists them in NOTICE, and has each text.</license>
  <plugin id="org.lcoe.editor" version="0.0.0"/>
  <plugin id="org.lcoe.language" version="0.0.0"/>
</feature>
