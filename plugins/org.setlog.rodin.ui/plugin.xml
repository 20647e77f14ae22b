<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Users' key bindings and window layouts hold these ids. Never change one. -->
<plugin>
  <extension point="org.eventb.ui.proofTactics">
    <dropdown id="org.setlog.rodin.ui.tactics" name="setlog" toolbar="org.eventb.ui.sequentToolbar" priority="10"/>
    <!-- interrupt="true" runs a tactic off the UI thread, with a Cancel button. -->
    <tactic id="org.setlog.rodin.ui.prove" name="setlog" tooltip="setlog" icon="icons/setlog.png"
      target="global" dropdown="org.setlog.rodin.ui.tactics" priority="1" interrupt="true"
      tacticProvider="org.setlog.rodin.ui.tactic.DropdownEntry"/>
    <tactic id="org.setlog.rodin.ui.proveSelected" name="setlog on the selected hypotheses only"
      tooltip="setlog on the selected hypotheses only" icon="icons/selected.png"
      target="global" dropdown="org.setlog.rodin.ui.tactics" priority="2" interrupt="true"
      tacticProvider="org.setlog.rodin.ui.tactic.DropdownEntry"/>
    <tactic id="org.setlog.rodin.ui.proveLonger" name="setlog with ten times the time"
      tooltip="setlog with ten times the time" icon="icons/longer.png"
      target="global" dropdown="org.setlog.rodin.ui.tactics" priority="3" interrupt="true"
      tacticProvider="org.setlog.rodin.ui.tactic.DropdownEntry"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.setlog.rodin.ui.commands" name="Setlog"/>
    <command id="org.setlog.rodin.ui.prove" categoryId="org.setlog.rodin.ui.commands" name="setlog"
      description="Proves the selected goal, or finds a counterexample"/>
    <command id="org.setlog.rodin.ui.proveSelected" categoryId="org.setlog.rodin.ui.commands"
      name="setlog on the selected hypotheses only"
      description="Proves the selected goal from the selected hypotheses"/>
    <command id="org.setlog.rodin.ui.proveLonger" categoryId="org.setlog.rodin.ui.commands"
      name="setlog with ten times the time"
      description="Proves the selected goal, or finds a counterexample, in ten times the usual time"/>
    <command id="org.setlog.rodin.ui.proveAll" categoryId="org.setlog.rodin.ui.commands" name="Prove with setlog"
      description="Proves the open obligations of the selected elements, and saves the proofs"/>
    <command id="org.setlog.rodin.ui.exportProgram" categoryId="org.setlog.rodin.ui.commands"
      name="Export as {log} Program" description="Writes each selected machine as a {log} program"/>
    <command id="org.setlog.rodin.ui.exportObligations" categoryId="org.setlog.rodin.ui.commands"
      name="Export Obligations as {log} Queries"
      description="Writes the proof obligations of each selected component as {log} queries"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.setlog.rodin.ui.inProof">
      <with variable="activeEditorId">
        <equals value="org.eventb.ui.editors.ProverUI"/>
      </with>
    </definition>
    <definition id="org.setlog.rodin.ui.onModel">
      <with variable="selection">
        <iterate ifEmpty="false">
          <or>
            <instanceof value="org.rodinp.core.IRodinElement"/>
            <and>
              <instanceof value="org.eclipse.core.resources.IProject"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.rodinp.core.rodinnature"/>
            </and>
          </or>
        </iterate>
      </with>
    </definition>
    <definition id="org.setlog.rodin.ui.onMachines">
      <with variable="selection">
        <iterate ifEmpty="false">
          <or>
            <instanceof value="org.eventb.core.IMachineRoot"/>
            <and>
              <instanceof value="org.eclipse.core.resources.IProject"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.rodinp.core.rodinnature"/>
            </and>
          </or>
        </iterate>
      </with>
    </definition>
    <definition id="org.setlog.rodin.ui.onComponents">
      <with variable="selection">
        <iterate ifEmpty="false">
          <or>
            <instanceof value="org.eventb.core.IMachineRoot"/>
            <instanceof value="org.eventb.core.IContextRoot"/>
            <and>
              <instanceof value="org.eclipse.core.resources.IProject"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.rodinp.core.rodinnature"/>
            </and>
          </or>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.setlog.rodin.ui.prove" class="org.setlog.rodin.ui.tactic.ApplyHandler">
      <activeWhen><reference definitionId="org.setlog.rodin.ui.inProof"/></activeWhen>
    </handler>
    <handler commandId="org.setlog.rodin.ui.proveSelected" class="org.setlog.rodin.ui.tactic.ApplyHandler">
      <activeWhen><reference definitionId="org.setlog.rodin.ui.inProof"/></activeWhen>
    </handler>
    <handler commandId="org.setlog.rodin.ui.proveLonger" class="org.setlog.rodin.ui.tactic.ApplyHandler">
      <activeWhen><reference definitionId="org.setlog.rodin.ui.inProof"/></activeWhen>
    </handler>
    <handler commandId="org.setlog.rodin.ui.proveAll" class="org.setlog.rodin.ui.explorer.ProveHandler">
      <activeWhen><reference definitionId="org.setlog.rodin.ui.onModel"/></activeWhen>
    </handler>
    <handler commandId="org.setlog.rodin.ui.exportProgram" class="org.setlog.rodin.ui.export.ExportHandler">
      <activeWhen><reference definitionId="org.setlog.rodin.ui.onMachines"/></activeWhen>
    </handler>
    <handler commandId="org.setlog.rodin.ui.exportObligations" class="org.setlog.rodin.ui.export.ExportHandler">
      <activeWhen><reference definitionId="org.setlog.rodin.ui.onComponents"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.setlog.rodin.ui.prove" icon="icons/setlog.png"/>
    <image commandId="org.setlog.rodin.ui.proveSelected" icon="icons/selected.png"/>
    <image commandId="org.setlog.rodin.ui.proveLonger" icon="icons/longer.png"/>
    <image commandId="org.setlog.rodin.ui.proveAll" icon="icons/setlog.png"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.setlog.rodin.ui.prove" sequence="M2+M3+L"
      schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <!-- The proof tree's menu has no fixed id. -->
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.setlog.rodin.ui.proofTree" label="Setlog" icon="icons/setlog.png">
        <visibleWhen>
          <with variable="activePartId">
            <equals value="org.eventb.ui.views.ProofTreeUI"/>
          </with>
        </visibleWhen>
        <command commandId="org.setlog.rodin.ui.prove"/>
        <command commandId="org.setlog.rodin.ui.proveSelected"/>
        <command commandId="org.setlog.rodin.ui.proveLonger"/>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Show Counterexample" icon="icons/refuted.png">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.setlog.rodin.ui.counterexample"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:fr.systerel.explorer.navigator.view?before=additions">
      <command commandId="org.setlog.rodin.ui.proveAll">
        <visibleWhen><reference definitionId="org.setlog.rodin.ui.onModel"/></visibleWhen>
      </command>
      <command commandId="org.setlog.rodin.ui.exportProgram">
        <visibleWhen><reference definitionId="org.setlog.rodin.ui.onMachines"/></visibleWhen>
      </command>
      <command commandId="org.setlog.rodin.ui.exportObligations">
        <visibleWhen><reference definitionId="org.setlog.rodin.ui.onComponents"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Show Counterexample" icon="icons/refuted.png">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.setlog.rodin.ui.counterexample"/>
        <visibleWhen>
          <with variable="selection">
            <count value="1"/>
            <iterate><instanceof value="org.eventb.core.IPSStatus"/></iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.decorators">
    <!-- Only a full decorator may replace an icon. -->
    <decorator id="org.setlog.rodin.ui.refutedNode" label="Setlog: refuted proof nodes" state="true"
      lightweight="false" class="org.setlog.rodin.ui.tactic.RefutedNodeDecorator">
      <description>Gives a node with a counterexample its own icon.</description>
      <enablement><objectClass name="org.eventb.core.seqprover.IProofTreeNode"/></enablement>
    </decorator>
    <decorator id="org.setlog.rodin.ui.falseObligation" label="Setlog: false obligations" state="true"
      lightweight="true" class="org.setlog.rodin.ui.explorer.FalseObligationDecorator">
      <description>Marks a proof obligation that a counterexample refutes, and a project with a finding.</description>
      <enablement>
        <or>
          <objectClass name="org.eventb.core.IPSStatus"/>
          <objectClass name="org.eclipse.core.resources.IProject"/>
        </or>
      </enablement>
    </decorator>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.setlog.rodin.ui.counterexample" name="Counterexample" icon="icons/refuted.png"
      category="org.eventb.ui" class="org.setlog.rodin.ui.view.CounterexampleView"/>
    <view id="org.setlog.rodin.ui.results" name="Setlog Results" icon="icons/setlog.png"
      category="org.eventb.ui" class="org.setlog.rodin.ui.results.ResultsView"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.setlog.rodin.ui.MarkerOpener"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eventb.ui.perspective.proving">
      <view id="org.setlog.rodin.ui.counterexample" relationship="bottom"
        relative="org.eventb.ui.views.ProofTreeUI" ratio="0.45" visible="false"/>
      <view id="org.setlog.rodin.ui.results" relationship="stack"
        relative="org.eventb.ui.views.ProofControl" visible="false"/>
      <viewShortcut id="org.setlog.rodin.ui.results"/>
      <viewShortcut id="org.setlog.rodin.ui.counterexample"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eventb.ui.perspective.eventb">
      <view id="org.setlog.rodin.ui.counterexample" relationship="right"
        relative="org.eclipse.ui.editorss" ratio="0.6" visible="false"/>
      <view id="org.setlog.rodin.ui.results" relationship="stack"
        relative="org.eventb.ui.views.RodinProblemView" visible="false"/>
      <viewShortcut id="org.setlog.rodin.ui.results"/>
      <viewShortcut id="org.setlog.rodin.ui.counterexample"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.setlog.rodin.ui.preferences" name="Setlog" category="org.eventb.ui.preferences.seqProver"
      class="org.setlog.rodin.ui.SetlogPreferencePage"/>
  </extension>

  <!-- The build makes the folder "help" from docs/rodin.md. -->
  <extension point="org.eclipse.help.toc">
    <toc file="help/toc.xml" primary="true"/>
  </extension>
  <extension point="org.eclipse.help.contexts">
    <contexts file="contexts.xml"/>
  </extension>
</plugin>
