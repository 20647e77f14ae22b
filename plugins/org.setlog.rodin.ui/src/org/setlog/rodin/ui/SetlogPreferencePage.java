package org.setlog.rodin.ui;

import static org.eclipse.swt.events.SelectionListener.widgetSelectedAdapter;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.setlog.rodin.Profile;
import org.setlog.rodin.SetlogPreferences;

/** The defaults, and the button that hands the auto-prover our profile. */
public final class SetlogPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final Profile OFFERED = Profile.FIRST;

  private static final String RODINS_PAGE = "org.eventb.ui.preferences.autoPostTactic";

  public SetlogPreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, SetlogPreferences.NODE));
  }

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    addTimeLimit(SetlogPreferences.TACTIC_MILLIS, "Time limit of the &tactic (ms):");
    addTimeLimit(SetlogPreferences.AUTO_MILLIS, "Time limit in a&utomatic proofs (ms):");
    addField(
        new BooleanFieldEditor(
            SetlogPreferences.COUNTEREXAMPLES,
            "Look for &counterexamples in automatic proofs",
            parent));
    addField(
        new BooleanFieldEditor(
            SetlogPreferences.BACKGROUND,
            "After each &build, mark the obligations that are false",
            parent));
    addField(
        new BooleanFieldEditor(
            SetlogPreferences.CONTRADICTIONS,
            "&Warn when axioms, invariants or guards contradict each other",
            parent));
    addProfile(parent);
    PlatformUI.getWorkbench().getHelpSystem().setHelp(parent, "org.setlog.rodin.ui.preferences");
  }

  private void addTimeLimit(String key, String label) {
    IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
    field.setValidRange(SetlogPreferences.LEAST_MILLIS, SetlogPreferences.MOST_MILLIS);
    addField(field);
  }

  private void addProfile(Composite parent) {
    Group group = new Group(parent, SWT.NONE);
    group.setText("Auto-prover");
    GridDataFactory.fillDefaults().span(2, 1).indent(0, 12).grab(true, false).applyTo(group);
    GridLayoutFactory.swtDefaults().applyTo(group);
    Label state = new Label(group, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(380, SWT.DEFAULT).grab(true, false).applyTo(state);
    Button use = new Button(group, SWT.PUSH);
    use.setText("Use &setlog in the auto-prover");
    use.addSelectionListener(
        widgetSelectedAdapter(
            event -> {
              try {
                closeRodinsPage();
                OFFERED.activate();
              } catch (CoreException e) {
                setErrorMessage("The profile could not be chosen: " + e.getMessage());
              }
              describe(state, use);
              parent.layout(true, true);
            }));
    describe(state, use);
  }

  /**
   * Once visited, that page writes its own choice of profile back on Apply and Close. So what the
   * user has entered there is applied now, and the page is made anew at the next visit.
   */
  private void closeRodinsPage() {
    if (getContainer() instanceof PreferenceDialog dialog) {
      for (IPreferenceNode node :
          dialog.getPreferenceManager().getElements(PreferenceManager.PRE_ORDER)) {
        if (node.getId().equals(RODINS_PAGE) && node.getPage() != null) {
          node.getPage().performOk();
          node.disposeResources();
        }
      }
    }
  }

  private static void describe(Label state, Button use) {
    Optional<Profile> active =
        Arrays.stream(Profile.values()).filter(Profile::isActive).findFirst();
    state.setText(
        active
                .map(profile -> "The auto-prover runs the profile “" + profile.title() + "”. ")
                .orElse("")
            + (OFFERED.isActive()
                ? ""
                : "The button turns the auto-prover on, with the profile “"
                    + OFFERED.title()
                    + "”. It takes effect at once. Your own profiles stay as they are."));
    use.setEnabled(!OFFERED.isActive());
  }
}
