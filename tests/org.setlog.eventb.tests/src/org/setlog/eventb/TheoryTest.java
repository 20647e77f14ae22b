package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Set;
import org.eventb.core.ast.ExtendedPredicate;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.GivenType;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.datatype.IDatatypeBuilder;
import org.eventb.core.ast.extension.ICompatibilityMediator;
import org.eventb.core.ast.extension.IExtendedFormula;
import org.eventb.core.ast.extension.IExtensionKind;
import org.eventb.core.ast.extension.IPredicateExtension;
import org.eventb.core.ast.extension.IPriorityMediator;
import org.eventb.core.ast.extension.ITypeCheckMediator;
import org.eventb.core.ast.extension.IWDMediator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setlog.logic.Term;

/** Extensions of the language, made as the Theory plug-in makes them. */
class TheoryTest {
  private static final FormulaFactory FACTORY = extendedFactory();
  private static final Duration AMPLE = Duration.ofMinutes(1);

  /** Where unknown is right, running out of time fails nothing. */
  private static final Duration BRIEF = Duration.ofSeconds(1);

  @Test
  void equalArgumentsGiveEqualResults() {
    assertThat(prove(AMPLE, "a∈ℤ", "a=b", "cons(a,nil)=cons(b,nil)"))
        .isInstanceOf(Verdict.Proved.class);
    assertThat(prove(AMPLE, "a∈ℤ", "a=b", "nice(a)", "nice(b)")).isInstanceOf(Verdict.Proved.class);
  }

  /** The first three are valid and the last two are not, but only a theory can tell. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cons(1,nil)≠nil",
        "¬finite(List(BOOL))",
        "∃p,q·p∈List(S) ∧ p≠q",
        "List({1})=List(ℤ)",
        "nice(1)"
      })
  void whatDependsOnTheTheoryIsUnknown(String goal) {
    assertThat(prove(BRIEF, goal)).isInstanceOf(Verdict.Unknown.class);
  }

  @Test
  void hypothesisOfTheoryBarsRefutation() {
    assertThat(prove(BRIEF, "p∈List(ℤ)", "∀q·q=p", "1=2")).isInstanceOf(Verdict.Unknown.class);
  }

  @Test
  void eachInstanceOfGenericOperatorHasItsOwnName() {
    Term both = Translator.translate(new Formulas(FACTORY).parse("nice(1) ∧ nice(TRUE)")).term();
    assertThat(both.argument(0).name()).isNotEqualTo(both.argument(1).name());
  }

  private static Verdict prove(Duration limit, String... predicates) {
    Sequent sequent = new Formulas(FACTORY).sequent(predicates);
    Verdict verdict = new Prover().prove(sequent, limit, () -> false);
    assertThat(verdict.toString()).doesNotContain("internal error");
    return verdict;
  }

  private static FormulaFactory extendedFactory() {
    FormulaFactory plain = FormulaFactory.getDefault();
    GivenType item = plain.makeGivenType("Item");
    IDatatypeBuilder list = plain.makeDatatypeBuilder("List", item);
    list.addConstructor("nil");
    var cons = list.addConstructor("cons");
    cons.addArgument("head", item);
    cons.addArgument("tail", list.parseType("List(Item)").getParsedType());
    return list.finalizeDatatype().getFactory().withExtensions(Set.of(new Nice()));
  }

  /** A predicate of one argument of any type. */
  private static final class Nice implements IPredicateExtension {
    @Override
    public String getSyntaxSymbol() {
      return "nice";
    }

    @Override
    public Predicate getWDPredicate(IExtendedFormula formula, IWDMediator mediator) {
      return mediator.makeTrueWD();
    }

    @Override
    public boolean conjoinChildrenWD() {
      return true;
    }

    @Override
    public String getId() {
      return "org.setlog.tests.nice";
    }

    @Override
    public String getGroupId() {
      return getId();
    }

    @Override
    public IExtensionKind getKind() {
      return PARENTHESIZED_UNARY_PREDICATE;
    }

    @Override
    public Object getOrigin() {
      return this;
    }

    @Override
    public void addCompatibilities(ICompatibilityMediator mediator) {
      // Its parentheses leave no doubt.
    }

    @Override
    public void addPriorities(IPriorityMediator mediator) {
      // Its parentheses leave no doubt.
    }

    @Override
    public void typeCheck(ExtendedPredicate predicate, ITypeCheckMediator mediator) {
      // Any type will do.
    }
  }
}
