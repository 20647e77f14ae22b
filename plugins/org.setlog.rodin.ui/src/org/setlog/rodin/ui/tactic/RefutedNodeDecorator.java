package org.setlog.rodin.ui.tactic;

import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.ILabelDecorator;
import org.eclipse.swt.graphics.Image;
import org.eventb.core.seqprover.IProofTreeNode;
import org.jspecify.annotations.Nullable;
import org.setlog.rodin.Refutations;
import org.setlog.rodin.ui.Icon;

/** Gives a node with a counterexample its own icon. The step's name is the summary. */
public final class RefutedNodeDecorator extends BaseLabelProvider implements ILabelDecorator {
  @Override
  public @Nullable Image decorateImage(@Nullable Image image, Object element) {
    return element instanceof IProofTreeNode node && Refutations.isShownAt(node)
        ? Icon.REFUTED.image()
        : null;
  }

  @Override
  public @Nullable String decorateText(@Nullable String text, Object element) {
    return null;
  }
}
