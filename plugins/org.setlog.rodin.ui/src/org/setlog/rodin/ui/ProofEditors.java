package org.setlog.rodin.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eventb.core.EventBPlugin;
import org.eventb.core.pm.IProofState;
import org.eventb.core.pm.IUserSupport;
import org.eventb.core.seqprover.IProofTreeNode;
import org.rodinp.core.IRodinElement;

/** Finds the proof that the user works on. Rodin's editor itself is not public. */
public final class ProofEditors {
  public static final String EDITOR = "org.eventb.ui.editors.ProverUI";
  public static final String PROOF_TREE = "org.eventb.ui.views.ProofTreeUI";

  private ProofEditors() {}

  /** The state of the page's active editor, if that is a proof editor. */
  public static Optional<IUserSupport> active(IWorkbenchPage page) {
    IEditorPart editor = page.getActiveEditor();
    if (editor == null || !EDITOR.equals(editor.getSite().getId())) {
      return Optional.empty();
    }
    IFile file = editor.getEditorInput().getAdapter(IFile.class);
    List<IUserSupport> onFile =
        List.copyOf(EventBPlugin.getUserSupportManager().getUserSupports()).stream()
            .filter(support -> file != null && edits(support, file))
            .toList();
    if (onFile.size() == 1) {
      return Optional.of(onFile.get(0));
    }
    // Several editors have the file open. The proof tree shows the active one.
    IViewPart tree = page.findView(PROOF_TREE);
    if (tree != null
        && tree.getSite().getSelectionProvider().getSelection()
            instanceof IStructuredSelection selection
        && selection.getFirstElement() instanceof IProofTreeNode node) {
      return onFile.stream()
          .filter(support -> currentNode(support).equals(Optional.of(node)))
          .findFirst();
    }
    return Optional.empty();
  }

  public static Optional<IProofTreeNode> currentNode(IUserSupport support) {
    IProofState proof = support.getCurrentPO();
    return proof == null ? Optional.empty() : Optional.ofNullable(proof.getCurrentNode());
  }

  private static boolean edits(IUserSupport support, IFile file) {
    IRodinElement input = support.getInput();
    return input != null && file.equals(input.getResource());
  }
}
