package org.setlog.rodin.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eventb.core.IPSStatus;
import org.eventb.core.pm.IUserSupport;
import org.rodinp.core.IInternalElement;
import org.rodinp.core.IRodinElement;
import org.rodinp.core.RodinDBException;
import org.setlog.eventb.model.Source;
import org.setlog.rodin.workspace.Builds;
import org.setlog.rodin.workspace.ProjectFiles;

/** Opens what a row or a link stands for. Call it on the UI thread. */
public final class Navigation {
  private Navigation() {}

  /** The machine or context in the user's own editor, at the element. */
  public static void openSource(IWorkbenchPage page, IProject project, Source source) {
    ProjectFiles.element(project, source).ifPresent(element -> openSource(page, element));
  }

  static void openSource(IWorkbenchPage page, IRodinElement element) {
    if (!(element instanceof IInternalElement part) || !part.getResource().exists()) {
      return;
    }
    try {
      IEditorPart editor = IDE.openEditor(page, part.getResource());
      if (editor == null || !part.exists() || part.equals(part.getRoot())) {
        return;
      }
      // In the Rodin Editor, the first of these scrolls to the element and the second highlights
      // it.
      if (editor instanceof ITextEditor text) {
        text.getSelectionProvider().setSelection(new StructuredSelection(part));
      }
      ISelectionProvider selection = editor.getSite().getSelectionProvider();
      if (selection != null) {
        selection.setSelection(new StructuredSelection(part));
      }
    } catch (PartInitException e) {
      complain(part.getResource().getName(), e);
    }
  }

  public static void openProof(IWorkbenchPage page, IPSStatus obligation) {
    if (!obligation.exists()) {
      return;
    }
    try {
      IDE.openEditor(page, obligation.getResource(), ProofEditors.EDITOR);
      Optional<IUserSupport> proof = ProofEditors.active(page);
      if (proof.isPresent()) {
        PlatformUI.getWorkbench()
            .getProgressService()
            .busyCursorWhile(
                monitor -> {
                  try {
                    // Rodin locks the files to open a proof.
                    Builds.await(obligation.getResource().getProject(), monitor::isCanceled);
                    proof.get().setCurrentPO(obligation, monitor);
                  } catch (RodinDBException e) {
                    throw new InvocationTargetException(e);
                  }
                });
      }
    } catch (PartInitException e) {
      complain(obligation.getElementName(), e);
    } catch (InvocationTargetException e) {
      complain(obligation.getElementName(), e.getTargetException());
    } catch (InterruptedException cancelled) {
      return;
    }
  }

  /** Brings the view up in the active window, and leaves the focus where it is. */
  public static <T> Optional<T> reveal(String id, Class<T> kind) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPage page = window == null ? null : window.getActivePage();
    try {
      return Optional.ofNullable(
              page == null ? null : page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE))
          .filter(kind::isInstance)
          .map(kind::cast);
    } catch (PartInitException e) {
      complain("The view", e);
      return Optional.empty();
    }
  }

  private static void complain(String what, Throwable cause) {
    StatusManager.getManager()
        .handle(
            Status.error(what + " could not be opened: " + cause.getMessage()), StatusManager.SHOW);
  }
}
