<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.setlog.feature" label="Setlog for Rodin" version="0.2.0.qualifier" provider-name="Setlog for Rodin">
  <description>
    Proves Event-B proof obligations, or refutes them with a checked counterexample.
  </description>

  <license url="https://www.eclipse.org/legal/epl-2.0/">
    Eclipse Public License 2.0
    SPDX-License-Identifier: EPL-2.0
    The terms are at https://www.eclipse.org/legal/epl-2.0/
  </license>

  <plugin id="org.setlog.logic" version="0.0.0"/>
  <plugin id="org.setlog.solver" version="0.0.0"/>
  <plugin id="org.setlog.checker" version="0.0.0"/>
  <plugin id="org.setlog.eventb" version="0.0.0"/>
  <plugin id="org.setlog.rodin" version="0.0.0"/>
  <plugin id="org.setlog.rodin.ui" version="0.0.0"/>
</feature>
