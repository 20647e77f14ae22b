package org.setlog.rodin.ui.view;

import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eventb.core.EventBPlugin;
import org.eventb.core.IPSStatus;
import org.eventb.core.pm.IUserSupportManagerChangedListener;
import org.jspecify.annotations.Nullable;
import org.setlog.rodin.review.Results;
import org.setlog.rodin.ui.ModelChanges;
import org.setlog.rodin.ui.ProofEditors;
import org.setlog.rodin.ui.UiThread;
import org.setlog.rodin.workspace.FindingMarkers;

/**
 * Follows whichever came last: the current node of the proof editor, or an obligation selected in
 * the Explorer, or by its marker. It listens to the proofs too, since a tactic moves the current
 * node while the proof tree is not the active part, and the workbench then publishes no selection.
 */
final class SelectionTracker implements ISelectionListener, IPartListener2 {
  /** Called on the UI thread. */
  interface Listener {
    /** What was shown no longer counts. */
    void subjectChanged(@Nullable Subject subject);

    /** The same node, on which a tactic may have left a candidate. */
    void subjectTouched(Subject subject);
  }

  private final IWorkbenchPage page;
  private final Listener listener;
  private final IUserSupportManagerChangedListener proofs =
      delta -> UiThread.later(this::proofChanged);
  private final ModelChanges changes;
  private final Runnable results = () -> UiThread.later(this::resultsChanged);
  private Optional<Object> known = Optional.empty();
  private @Nullable Subject subject;
  private @Nullable Subject lastNode;
  private boolean stopped;

  SelectionTracker(IWorkbenchPage page, Listener listener) {
    this.page = page;
    this.listener = listener;
    page.addPostSelectionListener(this);
    page.addPartListener(this);
    EventBPlugin.getUserSupportManager().addChangeListener(proofs);
    changes = ModelChanges.watch(components -> UiThread.later(() -> modelChanged(components)));
    Results.addListener(results);
    lastNode = currentNode();
    follow(obligationIn(page.getSelection()).orElse(lastNode));
  }

  void stop() {
    stopped = true;
    changes.stop();
    Results.removeListener(results);
    EventBPlugin.getUserSupportManager().removeChangeListener(proofs);
    page.removePartListener(this);
    page.removePostSelectionListener(this);
  }

  void follow(@Nullable Subject next) {
    if (next == null ? subject != null : !next.equals(subject)) {
      subject = next;
      known = next == null ? Optional.empty() : next.known();
      listener.subjectChanged(next);
    }
  }

  /** Even if the user has selected something else since the node became current. */
  void followProof() {
    lastNode = currentNode();
    if (lastNode != null && lastNode.equals(subject)) {
      listener.subjectChanged(subject);
    } else {
      follow(lastNode);
    }
  }

  private void resultsChanged() {
    Subject current = subject;
    if (!stopped && current != null && !current.known().equals(known)) {
      known = current.known();
      listener.subjectChanged(current);
    }
  }

  @Override
  public void selectionChanged(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
    obligationIn(selection).ifPresent(this::follow);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    if (Set.of(ProofEditors.EDITOR, ProofEditors.PROOF_TREE).contains(part.getId())) {
      lastNode = currentNode();
      follow(lastNode);
    } else {
      proofChanged();
    }
  }

  private void proofChanged() {
    if (stopped) {
      return;
    }
    Subject node = currentNode();
    if (node != null && node.equals(subject)) {
      listener.subjectTouched(node);
    } else if (subject instanceof Subject.Node || node != null && !node.equals(lastNode)) {
      follow(node);
    }
    lastNode = node;
  }

  private void modelChanged(Set<IPath> components) {
    if (!stopped
        && subject instanceof Subject.Obligation obligation
        && components.contains(ModelChanges.componentOf(obligation.status()))) {
      listener.subjectChanged(subject);
    }
  }

  private @Nullable Subject currentNode() {
    return ProofEditors.active(page)
        .flatMap(ProofEditors::currentNode)
        .map(Subject.Node::of)
        .orElse(null);
  }

  private static Optional<Subject> obligationIn(@Nullable ISelection selection) {
    Object first =
        selection instanceof IStructuredSelection elements ? elements.getFirstElement() : null;
    return first instanceof IPSStatus status
        ? Optional.of(new Subject.Obligation(status))
        : Optional.ofNullable(Adapters.adapt(first, IMarker.class))
            .flatMap(FindingMarkers::falseObligation)
            .map(Subject.Obligation::new);
  }
}
