<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.setlog.feature">
    <category name="org.setlog"/>
  </feature>
  <category-def name="org.setlog" label="Setlog for Rodin">
    <!-- Without one, the installer shows the category's generated version. -->
    <description>A prover for Event-B that also shows why an obligation is false.</description>
  </category-def>
</site>
