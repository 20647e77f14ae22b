package org.setlog.logic.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.SymbolicSet;
import org.setlog.logic.values.Value;

/**
 * Searches the values of a binder's variables: those that the guards leave if they are few, else by
 * reduction to linear arithmetic, and last by a sample, which can only find a witness.
 */
final class Quantifiers {
  private static final int SAMPLE_RADIUS = 3;
  private static final int MOST_SAMPLES = 16;

  private final Interpreter interpreter;

  Quantifiers(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /** The variables that the binder's body uses, as seen from inside it. */
  static List<Term> variablesOf(Term binder) {
    List<Sort> sorts = binder.boundSorts();
    List<Term> used = new ArrayList<>(sorts.size());
    for (int position = 0; position < sorts.size(); position++) {
      int index = sorts.size() - 1 - position;
      if (Substitution.mentions(binder.argument(0), index)
          || Substitution.mentions(binder.argument(binder.arity() - 1), index)) {
        used.add(Term.bound(index, sorts.get(position)));
      }
    }
    return used;
  }

  /** Whether some values of the quantifier's variables give its body the wanted truth value. */
  boolean hasInstance(Term quantifier, boolean wanted, Environment scope) {
    Term body = quantifier.argument(0);
    return search(
        wanted ? body : Formulas.not(body),
        variablesOf(quantifier),
        scope.enter(quantifier.boundSorts().size()),
        true);
  }

  boolean search(Term claim, List<Term> variables, Environment scope, boolean mayReduce) {
    if (variables.isEmpty()) {
      return interpreter.holds(claim, scope);
    }
    Choice choice = choose(claim, variables, scope);
    Candidates candidates = choice.candidates();
    boolean reduce =
        mayReduce
            && (candidates.listed() == null || isSpan(candidates.values()))
            && Math.pow(candidates.count(), variables.size()) > Listing.LIMIT;
    if (reduce) {
      Optional<Boolean> found = new Reduction(interpreter).decide(variables, scope.close(claim));
      if (found.isPresent()) {
        return found.get();
      }
    }
    boolean complete = candidates.canBeListed();
    boolean stillReduce = mayReduce && (complete || !reduce);
    if (Undecided.any(
        complete ? candidates.values() : samples(choice.variable().sort(), candidates),
        value -> search(claim, choice.rest(), choice.assign(scope, value), stillReduce))) {
      return true;
    }
    if (!complete) {
      throw Undecided.INSTANCE;
    }
    return false;
  }

  /** Many consecutive integers, which the reduction reads as two bounds. */
  private static boolean isSpan(List<Value> values) {
    return values.size() > Guards.FEW
        && values.get(0) instanceof Value.Int first
        && values.get(values.size() - 1) instanceof Value.Int last
        && Arithmetic.span(first.value(), last.value()).equals(BigInteger.valueOf(values.size()));
  }

  /** The members of a comprehension, perhaps with repeats; {@code hard} allows a reduction. */
  List<Value> members(Term comprehension, Environment scope, boolean hard) {
    Set<Value> found = new LinkedHashSet<>();
    Environment inner = scope.enter(comprehension.boundSorts().size());
    collect(comprehension, variablesOf(comprehension), inner, hard, found);
    return List.copyOf(found);
  }

  private void collect(
      Term comprehension, List<Term> variables, Environment scope, boolean hard, Set<Value> found) {
    Term guard = comprehension.argument(0);
    Term member = comprehension.argument(1);
    if (scope.knows(member)) {
      if (search(guard, variables, scope, true)) {
        found.add(interpreter.value(member, scope));
        SetAlgebra.withinLimit(found.size());
      }
      return;
    }
    Choice choice = choose(guard, variables, scope);
    if (hard && !choice.candidates().canBeListed()) {
      choice = boundedByArithmetic(guard, variables, scope);
    }
    for (Value value : choice.candidates().values()) {
      collect(comprehension, choice.rest(), choice.assign(scope, value), hard, found);
    }
  }

  private Choice boundedByArithmetic(Term guard, List<Term> variables, Environment scope) {
    for (Term variable : variables) {
      if (variable.sort() == Sort.INTEGER) {
        Choice choice = Choice.of(variable, variables, Candidates.ANY);
        Candidates found =
            new Reduction(interpreter).candidates(variable, choice.rest(), scope.close(guard));
        if (found.canBeListed()) {
          return new Choice(variable, choice.rest(), found);
        }
      }
    }
    throw Undecided.INSTANCE;
  }

  /** The variable with the fewest candidates, or the first with few. */
  Choice choose(Term claim, List<Term> variables, Environment scope) {
    Term best = variables.get(0);
    Candidates fewest = Candidates.ANY;
    for (int i = 0; i < variables.size() && fewest.count() > Guards.FEW; i++) {
      Term variable = variables.get(i);
      Candidates found =
          variable.sort().isSet()
              ? new Fixpoint(interpreter, variable, scope).candidates(claim)
              : Candidates.ANY;
      if (found.count() > Guards.FEW) {
        found = found.and(new Guards(interpreter, variable.index(), scope).of(claim, true));
      }
      if (found.equals(Candidates.ANY) && interpreter.isFinite(variable.sort())) {
        FiniteSet all = interpreter.listing().listed(Formulas.universe(variable.sort()), scope);
        found = all == null ? found : Candidates.of(all.members());
      }
      if (i == 0 || found.count() < fewest.count()) {
        best = variable;
        fewest = found;
      }
    }
    return Choice.of(best, variables, fewest);
  }

  static List<Value> samples(Sort sort, Candidates candidates) {
    return switch (sort.kind()) {
      case INTEGER -> {
        BigInteger bound = candidates.low() != null ? candidates.low() : candidates.high();
        BigInteger centre = bound == null ? BigInteger.ZERO : bound;
        BigInteger radius = BigInteger.valueOf(SAMPLE_RADIUS);
        yield SetAlgebra.interval(centre.subtract(radius), centre.add(radius));
      }
      case BOOLEAN -> List.of(Value.Bool.FALSE, Value.Bool.TRUE);
      case CARRIER -> List.of(new Value.Element(sort, 0));
      case PAIR ->
          spread(
              SetAlgebra.product(
                  samples(sort.first(), Candidates.ANY), samples(sort.second(), Candidates.ANY)));
      default -> {
        List<Value> sets = new ArrayList<>();
        sets.add(FiniteSet.of(sort.element()));
        sets.add(new SymbolicSet(Formulas.universe(sort.element())));
        for (Value member : samples(sort.element(), Candidates.ANY)) {
          sets.add(Value.setOf(sort.element(), List.of(member)));
        }
        yield sets;
      }
    };
  }

  private static List<Value> spread(List<Value> values) {
    int count = Math.min(values.size(), MOST_SAMPLES);
    return IntStream.range(0, count).mapToObj(i -> values.get(i * values.size() / count)).toList();
  }

  /** The variable to give a value to next, and those that come after it. */
  record Choice(Term variable, List<Term> rest, Candidates candidates) {
    static Choice of(Term variable, List<Term> all, Candidates candidates) {
      List<Term> rest = new ArrayList<>(all);
      rest.remove(variable);
      return new Choice(variable, rest, candidates);
    }

    Environment assign(Environment scope, Value value) {
      return scope.with(variable.index(), value);
    }
  }
}
