package org.setlog.solver.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.solver.normal.Connectives;
import org.setlog.solver.proof.Justification;
import org.setlog.solver.proof.ProofWriter;
import org.setlog.solver.sat.Clause;
import org.setlog.solver.sat.Origin;

/**
 * Turns the refutation of a denied claim into steps that conclude the claim. A proof makes no
 * assumptions, so each clause that rests on the denial gets "or the denial is false" added.
 */
final class RefutationWriter {
  /** The origin of the denial's own clauses. */
  static final Justification DENIAL = (proof, clause) -> List.of();

  private record Written(Term fact, boolean restsOnDenial) {}

  private final Term claim;
  private final Term escape;
  private final IntFunction<Term> formulas;
  private final ProofWriter proof;
  private final Map<Clause, Written> written = new IdentityHashMap<>();
  private final Map<Integer, Written> units = new HashMap<>();

  /** The function gives the formula of a literal. */
  RefutationWriter(Term claim, IntFunction<Term> formulas, ProofWriter proof) {
    this.claim = claim;
    this.escape = Term.of(Op.NOT, Connectives.not(claim));
    this.formulas = formulas;
    this.proof = proof;
  }

  /** Says whether the contradiction rests on the denial. */
  boolean write(List<Clause> refutation) {
    refutation.forEach(this::write);
    Written last = written.get(refutation.get(refutation.size() - 1));
    proof.rearrange(proof.resolve(escape, List.of(last.fact())), claim);
    return last.restsOnDenial();
  }

  private void write(Clause clause) {
    int[] numbers = clause.literals();
    List<Term> literals = new ArrayList<>(numbers.length + 1);
    for (int literal : numbers) {
      literals.add(formulas.apply(literal));
    }
    boolean restsOnDenial = clause.origin() == DENIAL;
    List<Term> premises = new ArrayList<>();
    if (clause.origin() instanceof Origin.Resolution resolution) {
      for (Written premise : premises(resolution)) {
        premises.add(premise.fact());
        restsOnDenial |= premise.restsOnDenial();
      }
    } else {
      premises.addAll(((Justification) clause.origin()).write(proof, literals));
    }
    if (restsOnDenial) {
      literals.add(escape);
    }
    Written result =
        new Written(proof.resolve(ProofWriter.clause(literals), premises), restsOnDenial);
    written.put(clause, result);
    if (numbers.length == 1) {
      units.put(numbers[0], result);
    }
  }

  /** In the order in which they become unit. */
  private List<Written> premises(Origin.Resolution resolution) {
    List<Written> premises = new ArrayList<>();
    for (int fact : resolution.facts()) {
      premises.add(units.get(fact));
    }
    for (int i = resolution.antecedents().size() - 1; i >= 0; i--) {
      premises.add(written.get(resolution.antecedents().get(i)));
    }
    return premises;
  }
}
