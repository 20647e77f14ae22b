package org.setlog.logic.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.SymbolicSet;
import org.setlog.logic.values.Value;

/** Lists the members of the sets that are small enough. */
final class Listing {
  /** No operator that multiplies sizes builds a larger set. */
  static final int LIMIT = 20_000;

  private final Interpreter interpreter;
  private final Map<Term, Optional<FiniteSet>> known = new HashMap<>();

  Listing(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /** The value of a term that builds a set: explicit if that is cheap, else its description. */
  Value value(Term set, Environment scope) {
    FiniteSet listed = listed(set, scope);
    if (listed != null) {
      return listed;
    }
    try {
      return Value.setOf(
          set.sort().element(),
          interpreter.quantifiers().members(asComprehension(set), scope, false));
    } catch (Undecided tooMany) {
      return new SymbolicSet(scope.close(set));
    }
  }

  /** All members, by any means. Those that are not explicit may repeat. */
  List<Value> members(Term set, Environment scope) {
    FiniteSet listed = listed(set, scope);
    return listed != null
        ? listed.members()
        : interpreter.quantifiers().members(asComprehension(set), scope, true);
  }

  private static Term asComprehension(Term set) {
    if (set.is(Op.COMPREHENSION)) {
      return set;
    }
    Formulas.Pattern member = Formulas.Pattern.of(set.sort().element());
    Term inner = Substitution.shift(set, member.variables().size());
    return Term.binder(
        Op.COMPREHENSION, member.variables(), Formulas.in(member.term(), inner), member.term());
  }

  /** The set built from its operands' lists; null if that fails, even though it may be small. */
  @Nullable FiniteSet listed(Term set, Environment scope) {
    if (!set.isClosed()) {
      return attempt(set, scope);
    }
    Optional<FiniteSet> result = known.get(set);
    if (result == null) {
      result = Optional.ofNullable(attempt(set, Environment.EMPTY));
      known.put(set, result);
    }
    return result.orElse(null);
  }

  private @Nullable FiniteSet attempt(Term set, Environment scope) {
    try {
      if (!set.op().buildsSet()) {
        Value value = interpreter.value(set, scope);
        return value instanceof FiniteSet finite ? finite : listed(value.toTerm(), scope);
      }
      List<Value> members = build(set, scope);
      interpreter.budget().spend(1 + members.size());
      return members.stream().allMatch(Value::isExplicit)
          ? FiniteSet.of(set.sort().element(), members)
          : null;
    } catch (Undecided undecided) {
      return null;
    }
  }

  private FiniteSet operand(Term set, Environment scope) {
    FiniteSet listed = listed(set, scope);
    if (listed == null) {
      throw Undecided.INSTANCE;
    }
    return listed;
  }

  private List<Value> build(Term set, Environment scope) {
    return switch (set.op()) {
      case EMPTY -> List.of();
      case UNIVERSE -> universe(set.sort().element());
      case IDENTITY ->
          SetAlgebra.diagonal(operand(Formulas.universe(set.sort().source()), scope).members());
      case NATURALS, NATURALS1, SUCCESSOR, PREDECESSOR, PROJECTION1, PROJECTION2 ->
          throw Undecided.INSTANCE;
      case ENUMERATION -> set.arguments().stream().map(a -> interpreter.value(a, scope)).toList();
      case COMPREHENSION -> interpreter.quantifiers().members(set, scope, false);
      default ->
          set.arity() == 1
              ? SetAlgebra.unary(set.op(), operand(set.argument(0), scope))
              : binary(set.op(), set.argument(0), set.argument(1), scope);
    };
  }

  private List<Value> binary(Op op, Term left, Term right, Environment scope) {
    return switch (op) {
      case INTERVAL ->
          SetAlgebra.interval(interpreter.integer(left, scope), interpreter.integer(right, scope));
      case INTERSECTION -> {
        boolean swap = isWide(left) ? listed(right, scope) != null : listed(left, scope) == null;
        yield swap
            ? filter(right, UnaryOperator.identity(), left, true, scope)
            : filter(left, UnaryOperator.identity(), right, true, scope);
      }
      case DIFFERENCE -> filter(left, UnaryOperator.identity(), right, false, scope);
      case DOMAIN_RESTRICT, DOMAIN_SUBTRACT ->
          filter(right, SetAlgebra::first, left, op == Op.DOMAIN_RESTRICT, scope);
      case RANGE_RESTRICT, RANGE_SUBTRACT ->
          filter(left, SetAlgebra::second, right, op == Op.RANGE_RESTRICT, scope);
      case IMAGE -> image(left, right, scope);
      default -> {
        FiniteSet one = operand(left, scope);
        FiniteSet other = operand(right, scope);
        yield op.isArrow()
            ? new RelationSpace(op, one, other, interpreter.budget()).members()
            : SetAlgebra.binary(op, one, other);
      }
    };
  }

  private List<Value> image(Term relation, Term set, Environment scope) {
    FiniteSet pairs = operand(relation, scope);
    FiniteSet arguments = isWide(set) ? null : listed(set, scope);
    if (arguments != null) {
      interpreter.budget().spend(arguments.size());
      return arguments.members().stream().flatMap(x -> pairs.imagesOf(x).stream()).toList();
    }
    return filter(relation, SetAlgebra::first, set, true, scope).stream()
        .map(SetAlgebra::second)
        .toList();
  }

  /** Whether the set can be far larger than the term and the model that describe it. */
  static boolean isWide(Term set) {
    return switch (set.op()) {
      case UNIVERSE, INTERVAL, PRODUCT, POWERSET, POWERSET1 -> true;
      default -> set.op().isArrow();
    };
  }

  /** The members of {@code source} whose key is, or else is not, in {@code test}. */
  private List<Value> filter(
      Term source, UnaryOperator<Value> key, Term test, boolean inside, Environment scope) {
    return operand(source, scope).members().stream()
        .filter(member -> interpreter.atoms().contains(test, key.apply(member), scope) == inside)
        .toList();
  }

  private List<Value> universe(Sort sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> List.of(Value.Bool.FALSE, Value.Bool.TRUE);
      case CARRIER ->
          IntStream.range(0, SetAlgebra.withinLimit(interpreter.carrierSize(sort)))
              .<Value>mapToObj(index -> new Value.Element(sort, index))
              .toList();
      case PAIR -> SetAlgebra.product(all(sort.first()).members(), all(sort.second()).members());
      case SET -> SetAlgebra.unary(Op.POWERSET, all(sort.element()));
      default -> throw Undecided.INSTANCE;
    };
  }

  private FiniteSet all(Sort sort) {
    return operand(Formulas.universe(sort), Environment.EMPTY);
  }
}
