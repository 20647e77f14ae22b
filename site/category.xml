<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.setlog.feature">
    <category name="org.setlog"/>
  </feature>
  <category-def name="org.setlog" label="Setlog for Rodin"/>
</site>
