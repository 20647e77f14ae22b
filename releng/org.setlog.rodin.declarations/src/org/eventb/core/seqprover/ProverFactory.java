package org.eventb.core.seqprover;

import java.util.Set;
import org.eventb.core.ast.Predicate;

public final class ProverFactory {
  private ProverFactory() {}

  public static native IProofRule.IAntecedent makeAntecedent(Predicate goal);

  public static native IProofRule makeProofRule(
      IReasoner reasoner,
      IReasonerInput input,
      Predicate goal,
      Set<Predicate> needed,
      Integer confidence,
      String name,
      IProofRule.IAntecedent... antecedents);

  public static native IReasonerFailure reasonerFailure(
      IReasoner reasoner, IReasonerInput input, String reason);
}
