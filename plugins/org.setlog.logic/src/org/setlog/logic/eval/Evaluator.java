package org.setlog.logic.eval;

import java.util.Optional;
import org.setlog.logic.Deadline;
import org.setlog.logic.Term;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Value;

/** Judges closed formulas under one model. */
public final class Evaluator {
  private final Model model;
  private final Deadline deadline;

  public Evaluator(Model model, Deadline deadline) {
    this.model = model;
    this.deadline = deadline;
  }

  public Truth judge(Term formula) {
    deadline.tick();
    return switch (formula.op()) {
      case TRUE -> Truth.TRUE;
      case FALSE -> Truth.FALSE;
      default -> Truth.UNKNOWN;
    };
  }

  public Optional<Value> valueOf(Term term) {
    return switch (term.op()) {
      case CONSTANT -> Optional.ofNullable(model.constants().get(term.name()));
      default -> Optional.empty();
    };
  }
}
