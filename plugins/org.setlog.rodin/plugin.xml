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
      description="Proves the goal from all the hypotheses, or shows a counterexample, with the settings of Setlog's preference page."/>
  </extension>
  <extension point="org.eventb.core.seqprover.tacticParameterizers">
    <tacticParameterizer id="tuned" name="setlog" class="org.setlog.rodin.AutoTactic$Parameterizer"
      description="Proves the goal, or shows a counterexample.">
      <tacticParameter label="timeLimitMillis" type="Long" default="1000"
        description="The time for each goal, in milliseconds."/>
      <tacticParameter label="selectedHypothesesOnly" type="Boolean" default="false"
        description="Use the selected hypotheses alone. Then no goal is refuted."/>
      <tacticParameter label="findCounterexamples" type="Boolean" default="true"
        description="Look for a counterexample as well as for a proof."/>
    </tacticParameterizer>
  </extension>
  <extension point="org.eventb.core.tacticProfiles">
    <tacticProfile name="Default, then setlog" class="org.setlog.rodin.Profile$AfterDefault"/>
    <tacticProfile name="setlog first" class="org.setlog.rodin.Profile$First"/>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.setlog.rodin.SetlogPreferences"/>
  </extension>
  <extension point="org.rodinp.core.autoTools">
    <tool id="contradictions" name="setlog contradictions" class="org.setlog.rodin.review.BuildTrigger">
      <extractor name="setlog contradictions" class="org.setlog.rodin.review.BuildTrigger">
        <inputType id="org.eventb.core.machineFile"/>
        <inputType id="org.eventb.core.contextFile"/>
        <inputType id="org.eventb.core.poFile"/>
      </extractor>
    </tool>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="finding" name="Setlog Finding">
    <super type="org.rodinp.core.problem"/>
    <attribute name="obligation"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="contradiction" name="Setlog Problem">
    <super type="org.setlog.rodin.finding"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.runtime.applications" id="prove">
    <application>
      <run class="org.setlog.rodin.headless.ProveApplication"/>
    </application>
  </extension>
</plugin>
