package org.setlog.rodin.ui.view;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.rodinp.keyboard.ui.RodinKeyboardUIPlugin;

/** The font that the user has chosen for formulas. Only Rodin's own has all the operators. */
final class MathFont {
  static final String KEY = "org.rodinp.keyboard.ui.textFont";

  private MathFont() {}

  static Font get() {
    RodinKeyboardUIPlugin.getDefault().ensureMathFontIsAvailable();
    return JFaceResources.getFont(KEY);
  }
}
