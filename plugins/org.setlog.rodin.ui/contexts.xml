<?xml version="1.0" encoding="UTF-8"?>
<contexts>
  <context id="view">
    <description>Explains the counterexample of the selected proof node or obligation.</description>
    <topic label="The Counterexample view" href="help/rodin.html#the-counterexample-view"/>
  </context>
  <context id="results">
    <description>Lists what is false, unknown or otherwise left to do in the workspace.</description>
    <topic label="Findings" href="help/rodin.html#findings"/>
  </context>
  <context id="preferences">
    <description>The time limits of setlog, and its place in the auto-prover.</description>
    <topic label="Preferences" href="help/rodin.html#preferences"/>
  </context>
</contexts>
