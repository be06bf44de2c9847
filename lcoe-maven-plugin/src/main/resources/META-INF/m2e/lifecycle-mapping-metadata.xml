<?xml version="1.0" encoding="UTF-8"?>
<!-- In Eclipse the editor evaluates and formats a model, so the workspace build has nothing to do. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>accept</goal>
          <goal>evaluate</goal>
          <goal>format</goal>
          <goal>help</goal>
          <goal>import</goal>
          <goal>init</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
