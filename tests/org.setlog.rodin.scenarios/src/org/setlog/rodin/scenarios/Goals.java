package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.ITypeCheckResult;
import org.eventb.core.ast.ITypeEnvironmentBuilder;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IProofTreeNode;
import org.eventb.core.seqprover.ProverFactory;
import org.jspecify.annotations.Nullable;

/** Open goals from text, and what their trees show. */
final class Goals {
  static final int PIGEONS = 40;

  private Goals() {}

  /** The last predicate is the goal; the others are selected hypotheses. */
  static IProofTreeNode goal(String... predicates) {
    return goalFrom(null, predicates);
  }

  static IProofTreeNode goalFrom(@Nullable Object origin, String... predicates) {
    return goalIn(FormulaFactory.getDefault(), origin, predicates);
  }

  static IProofTreeNode goalIn(
      FormulaFactory factory, @Nullable Object origin, String... predicates) {
    ITypeEnvironmentBuilder types = factory.makeTypeEnvironment();
    List<Predicate> hypotheses = new ArrayList<>();
    for (String text : predicates) {
      Predicate predicate = factory.parsePredicate(text, null).getParsedPredicate();
      ITypeCheckResult typed = predicate.typeCheck(types);
      assertThat(typed.getProblems()).as(text).isEmpty();
      types.addAll(typed.getInferredEnvironment());
      hypotheses.add(predicate);
    }
    Predicate goal = hypotheses.remove(hypotheses.size() - 1);
    return ProverFactory.makeProofTree(
            ProverFactory.makeSequent(types, hypotheses, hypotheses, goal, origin), null)
        .getRoot();
  }

  /** Valid, and far too hard: forty different integers do not fit into thirty-nine places. */
  static IProofTreeNode pigeonholes() {
    List<String> predicates = pigeons();
    predicates.add("⊥");
    return goal(predicates.toArray(String[]::new));
  }

  static List<String> pigeons() {
    List<String> predicates = new ArrayList<>();
    for (int i = 0; i < PIGEONS; i++) {
      predicates.add("p" + i + " ∈ 1‥" + (PIGEONS - 1));
      for (int j = 0; j < i; j++) {
        predicates.add("p" + i + " ≠ p" + j);
      }
    }
    return predicates;
  }

  /** The names of all the counterexample steps at or below the node, each on one line. */
  static List<String> counterexamples(IProofTreeNode node) {
    List<String> names = new ArrayList<>();
    if (!node.isOpen() && node.getRule().getDisplayName().startsWith("setlog counterexample")) {
      names.add(node.getRule().getDisplayName().replaceAll("\\s+", " "));
    }
    for (IProofTreeNode child : node.getChildNodes()) {
      names.addAll(counterexamples(child));
    }
    return names;
  }
}
