<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eventb.ui.proofTactics">
    <!-- interrupt="true" runs the tactic off the UI thread, with a Cancel button. -->
    <tactic id="org.setlog.rodin.ui.prove" name="setlog" icon="icons/setlog.png"
      tooltip="setlog: prove the goal or find a counterexample"
      target="global" toolbar="org.eventb.ui.sequentToolbar" priority="10" interrupt="true"
      tacticProvider="org.setlog.rodin.ui.ProveButton"/>
  </extension>
</plugin>
