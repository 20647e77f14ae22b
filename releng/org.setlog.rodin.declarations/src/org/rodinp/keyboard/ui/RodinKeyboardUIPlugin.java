package org.rodinp.keyboard.ui;

public class RodinKeyboardUIPlugin {
  public static native RodinKeyboardUIPlugin getDefault();

  public native void ensureMathFontIsAvailable();
}
