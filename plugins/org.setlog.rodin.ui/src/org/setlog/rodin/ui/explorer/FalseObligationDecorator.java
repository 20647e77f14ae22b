package org.setlog.rodin.ui.explorer;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eventb.core.IPSStatus;
import org.setlog.rodin.Refutations;
import org.setlog.rodin.ui.Icon;
import org.setlog.rodin.ui.ModelChanges;
import org.setlog.rodin.ui.UiThread;
import org.setlog.rodin.workspace.FindingMarkers;

/**
 * Marks an obligation whose root sequent is refuted, and a project that has a finding. Rodin marks
 * the machine or context itself. Eclipse calls it off the UI thread.
 */
public final class FalseObligationDecorator extends BaseLabelProvider
    implements ILightweightLabelDecorator {
  private final ModelChanges changes =
      ModelChanges.watch(components -> UiThread.later(this::decorateAgain));

  private void decorateAgain() {
    fireLabelProviderChanged(new LabelProviderChangedEvent(this));
  }

  @Override
  public void decorate(Object element, IDecoration decoration) {
    if (element instanceof IPSStatus obligation
        && (FindingMarkers.sayFalse(obligation) || Refutations.isFalse(obligation))) {
      // The overlay is as large as the icon, and hides it. A suffix would not do:
      // the Explorer decorates each label twice. A corner goes to whichever decorator comes first,
      // and Rodin's own use the other three.
      decoration.addOverlay(Icon.REFUTED.descriptor(), IDecoration.TOP_LEFT);
    } else if (element instanceof IProject project) {
      List<IMarker> findings = FindingMarkers.on(project);
      if (!findings.isEmpty()) {
        boolean anyFalse =
            findings.stream()
                .anyMatch(marker -> FindingMarkers.falseObligation(marker).isPresent());
        decoration.addOverlay(
            PlatformUI.getWorkbench()
                .getSharedImages()
                .getImageDescriptor(
                    anyFalse
                        ? ISharedImages.IMG_DEC_FIELD_ERROR
                        : ISharedImages.IMG_DEC_FIELD_WARNING),
            IDecoration.BOTTOM_LEFT);
      }
    }
  }

  @Override
  public void dispose() {
    changes.stop();
    super.dispose();
  }
}
