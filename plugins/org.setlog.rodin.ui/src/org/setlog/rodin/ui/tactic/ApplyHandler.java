package org.setlog.rodin.ui.tactic;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eventb.core.pm.IUserSupport;
import org.eventb.core.seqprover.ITactic;
import org.jspecify.annotations.Nullable;
import org.setlog.rodin.ui.ProofEditors;

/** Does for a key or a menu entry what Rodin does for the drop-down. */
public final class ApplyHandler extends AbstractHandler {
  private static Optional<IUserSupport> unfinishedProof() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .flatMap(ProofEditors::active)
        .filter(proof -> ProofEditors.currentNode(proof).filter(Variant::appliesTo).isPresent());
  }

  @Override
  public void setEnabled(@Nullable Object context) {
    setBaseEnabled(unfinishedProof().isPresent());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    Optional<IUserSupport> proof = unfinishedProof();
    if (proof.isEmpty()) {
      return null;
    }
    ITactic tactic = Variant.withId(event.getCommand().getId()).tactic();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask("Proving", IProgressMonitor.UNKNOWN);
                proof.get().applyTactic(tactic, true, monitor);
              });
    } catch (InvocationTargetException e) {
      throw new ExecutionException("setlog could not be applied", e.getCause());
    } catch (InterruptedException cancelled) {
      return null;
    }
    return null;
  }
}
