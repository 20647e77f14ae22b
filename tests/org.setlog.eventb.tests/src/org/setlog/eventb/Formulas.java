package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.IParseResult;
import org.eventb.core.ast.ITypeCheckResult;
import org.eventb.core.ast.ITypeEnvironmentBuilder;
import org.eventb.core.ast.Predicate;

/** Parses predicates over the carrier sets S and T; other identifiers get the inferred type. */
final class Formulas {
  private final FormulaFactory factory;
  private final ITypeEnvironmentBuilder environment;

  Formulas() {
    this(FormulaFactory.getDefault());
  }

  Formulas(FormulaFactory factory) {
    this.factory = factory;
    environment = factory.makeTypeEnvironment();
    environment.addGivenSet("S");
    environment.addGivenSet("T");
  }

  /** Takes the keyboard spelling of the four operators that have private-use characters. */
  Predicate parse(String text) {
    String spelt =
        text.replace("<<->>", Character.toString(0xE102))
            .replace("<<->", Character.toString(0xE100))
            .replace("<->>", Character.toString(0xE101))
            .replace("<+", Character.toString(0xE103));
    IParseResult syntax =
        spelt.contains("$")
            ? factory.parsePredicatePattern(spelt, null)
            : factory.parsePredicate(spelt, null);
    assertThat(syntax.getProblems()).as(text).isEmpty();
    ITypeCheckResult typing = syntax.getParsedPredicate().typeCheck(environment);
    assertThat(typing.getProblems()).as(text).isEmpty();
    environment.addAll(typing.getInferredEnvironment());
    return syntax.getParsedPredicate();
  }

  /** The last predicate is the goal, and no hypothesis is selected. */
  Sequent sequent(String... predicates) {
    List<Sequent.Hypothesis> hypotheses =
        Arrays.stream(predicates, 0, predicates.length - 1)
            .map(text -> new Sequent.Hypothesis(parse(text), false))
            .toList();
    return new Sequent(hypotheses, parse(predicates[predicates.length - 1]), true, true);
  }
}
