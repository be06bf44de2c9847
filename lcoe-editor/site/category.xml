<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.lcoe.editor.feature"><category name="lcoe"/></feature>
  <category-def name="lcoe" label="LCOE"/>
</site>
