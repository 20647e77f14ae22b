package org.setlog.cli;

import org.eventb.core.ast.FormulaFactory;

/** Has an idle core build Rodin's grammar while the arguments and the files are read. */
final class WarmUp {
  private WarmUp() {}

  static void start() {
    Thread thread = new Thread(WarmUp::run, "setlog warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void run() {
    FormulaFactory factory = FormulaFactory.getDefault();
    factory
        .parsePredicate("∀x·x∈ℕ ⇒ succ(x)≠0", null)
        .getParsedPredicate()
        .typeCheck(factory.makeTypeEnvironment());
  }
}
