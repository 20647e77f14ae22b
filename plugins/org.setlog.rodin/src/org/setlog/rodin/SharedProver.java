package org.setlog.rodin;

import org.setlog.eventb.Prover;

/** The plug-in's one prover, shared for its cache of hypotheses. */
public final class SharedProver {
  public static final Prover PROVER = new Prover();

  private SharedProver() {}
}
