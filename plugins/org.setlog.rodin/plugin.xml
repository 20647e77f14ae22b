<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Users' proofs and profiles hold these ids, prefixed with the bundle's name. Never change one. -->
<plugin>
  <extension point="org.eventb.core.seqprover.reasoners">
    <reasoner id="proof" name="setlog" class="org.setlog.rodin.ProofReasoner"/>
    <reasoner id="counterexample" name="setlog counterexample"
      class="org.setlog.rodin.CounterexampleReasoner" contextDependent="true"/>
  </extension>
  <extension point="org.eventb.core.seqprover.autoTactics">
    <autoTactic id="auto" name="setlog (Discharge)" class="org.setlog.rodin.AutoTactic" auto="true" post="false"
      description="Proves the goal from all the hypotheses, or shows a counterexample, within one second."/>
  </extension>
</plugin>
