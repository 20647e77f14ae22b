package org.setlog.solver.sat;

/**
 * What gives the literals a meaning and chooses the decisions. From {@link #propagate} and {@link
 * #next} it may add variables and clauses, imply literals and report a conflict.
 */
public interface Theory {
  /** From {@link #next}: something was added, so propagate and ask again. */
  int AGAIN = -1;

  /** From {@link #next}: nothing is left to decide or to add. */
  int DONE = -2;

  /** A decision is about to be made. Everything on the trail has been offered to propagate. */
  void push();

  /** So many decisions were taken back; the trail is already cut. */
  void pop(int levels);

  /** Reads the new part of the trail. Unit propagation is complete and there is no conflict. */
  void propagate();

  /** An unassigned literal to decide, {@link #AGAIN} or {@link #DONE}. Propagation is complete. */
  int next();

  /**
   * The reason for a literal that was implied without one and is still on the trail: a clause of
   * that literal and the negations of literals that were true before it.
   */
  Clause explain(int literal);
}
