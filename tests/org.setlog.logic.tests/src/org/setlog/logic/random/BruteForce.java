package org.setlog.logic.random;

import static org.setlog.logic.random.Extent.first;
import static org.setlog.logic.random.Extent.number;
import static org.setlog.logic.random.Extent.second;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Value;

/**
 * A second, naive judge for models with explicit values. It builds every set and tries every value
 * of a variable, and is UNKNOWN where there are too many.
 */
public final class BruteForce {
  /** A set is too large to list. */
  static final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfReach() {
      super(null, null, false, false);
    }
  }

  private static final class IllDefined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IllDefined() {
      super(null, null, false, false);
    }
  }

  private static final int MOST_INSTANCES = 20_000;

  private final Model model;
  private final @Nullable Long junkSeed;
  private final List<Value> stack = new ArrayList<>();
  private int instances;

  private BruteForce(Model model, @Nullable Long junkSeed) {
    this.model = model;
    this.junkSeed = junkSeed;
  }

  /** A formula is UNDEFINED if, read from left to right, it uses an operator out of its domain. */
  public static Truth strictly(Term formula, Model model) {
    return new BruteForce(model, null).judge(formula);
  }

  /**
   * The solver's reading: r(x) is a fixed choice from r[{x}], inter(∅) holds everything, and the
   * other operators, uninterpreted ones too, yield erratic values that depend on the seed.
   */
  public static Truth totally(Term formula, Model model, long junkSeed) {
    return new BruteForce(model, junkSeed).judge(formula);
  }

  private Truth judge(Term formula) {
    try {
      return holds(formula) ? Truth.TRUE : Truth.FALSE;
    } catch (IllDefined illDefined) {
      return Truth.UNDEFINED;
    } catch (OutOfReach outOfReach) {
      return Truth.UNKNOWN;
    }
  }

  private boolean holds(Term f) {
    return switch (f.op()) {
      case TRUE -> true;
      case FALSE -> false;
      case NOT -> !holds(f.argument(0));
      case AND -> f.arguments().stream().allMatch(this::holds);
      case OR -> f.arguments().stream().anyMatch(this::holds);
      case IMPLIES -> !holds(f.argument(0)) || holds(f.argument(1));
      case IFF -> holds(f.argument(0)) == holds(f.argument(1));
      case FORALL, EXISTS -> {
        Set<Boolean> seen = new HashSet<>();
        forEachInstance(f, 0, () -> seen.add(holds(f.argument(0))));
        yield f.is(Op.FORALL) ? !seen.contains(false) : seen.contains(true);
      }
      case EQUAL -> value(f.argument(0)).equals(value(f.argument(1)));
      case LESS_EQUAL -> integer(f, 0).compareTo(integer(f, 1)) <= 0;
      case LESS -> integer(f, 0).compareTo(integer(f, 1)) < 0;
      case MEMBER -> set(f.argument(1)).has(value(f.argument(0)));
      case SUBSET -> set(f.argument(0)).list().stream().allMatch(set(f.argument(1)).test());
      case FINITE -> set(f.argument(0)).list().size() < Integer.MAX_VALUE;
      case FUNCTIONAL -> isFunctional(set(f.argument(0)));
      case DISTINCT -> new HashSet<>(values(f)).size() == f.arity();
      case PARTITION -> isPartition(values(f));
      default -> junk(Sort.BOOLEAN, f.name(), values(f)).equals(Value.Bool.TRUE);
    };
  }

  private static boolean isFunctional(Extent relation) {
    return relation.map(Extent::first).list().size() == relation.list().size();
  }

  private static boolean isPartition(List<Value> sets) {
    List<Value> whole = ((FiniteSet) sets.get(0)).members();
    List<Value> parts =
        sets.stream().skip(1).flatMap(block -> ((FiniteSet) block).members().stream()).toList();
    return parts.size() == whole.size() && parts.containsAll(whole);
  }

  private void forEachInstance(Term binder, int position, Runnable action) {
    if (position == binder.boundSorts().size()) {
      if (++instances > MOST_INSTANCES) {
        throw new OutOfReach();
      }
      action.run();
      return;
    }
    for (Value value : range(binder, position).list()) {
      stack.add(value);
      forEachInstance(binder, position + 1, action);
      stack.remove(stack.size() - 1);
    }
  }

  /** The variable's sort, or S if the binder has one variable x and its body opens with x ∈ S. */
  private Extent range(Term binder, int position) {
    Term guard = binder.argument(0);
    if (binder.is(Op.FORALL)) {
      guard = guard.is(Op.IMPLIES) ? guard.argument(0) : Term.TRUE;
    }
    guard = guard.is(Op.AND) && guard.arity() > 0 ? guard.argument(0) : guard;
    Sort sort = binder.boundSorts().get(position);
    if (binder.boundSorts().size() == 1
        && guard.is(Op.MEMBER)
        && guard.argument(0).equals(Term.bound(0, sort))
        && !Substitution.mentions(guard.argument(1), 0)) {
      return set(Substitution.instantiate(guard.argument(1), List.of(Term.TRUE)));
    }
    return universe(sort);
  }

  private BigInteger integer(Term parent, int position) {
    return number(value(parent.argument(position)));
  }

  private List<Value> values(Term parent) {
    return parent.arguments().stream().map(this::value).toList();
  }

  private Value value(Term t) {
    if (t.op().buildsSet()) {
      return FiniteSet.of(t.sort().element(), set(t).list());
    }
    return switch (t.op()) {
      case CONSTANT ->
          Value.Element.isElement(t)
              ? Value.Element.from(t)
              : Objects.requireNonNull(model.constants().get(t.name()));
      case BOUND -> stack.get(stack.size() - 1 - t.index());
      case UNINTERPRETED -> junk(t.sort(), t.name(), values(t));
      case BOOL_TRUE -> Value.Bool.TRUE;
      case BOOL_FALSE -> Value.Bool.FALSE;
      case BOOL_OF -> Value.of(holds(t.argument(0)));
      case PAIR -> new Value.Pair(value(t.argument(0)), value(t.argument(1)));
      case FIRST -> first(value(t.argument(0)));
      case SECOND -> second(value(t.argument(0)));
      case APPLY -> apply(set(t.argument(0)), value(t.argument(1)), t.sort());
      case NUMBER -> Value.of(t.value());
      case CARD -> Value.of(set(t.argument(0)).list().size());
      case MIN, MAX ->
          set(t.argument(0)).list().stream()
              .map(Extent::number)
              .reduce(t.is(Op.MIN) ? BigInteger::min : BigInteger::max)
              .<Value>map(Value::of)
              .orElseGet(() -> outsideDomain(Sort.INTEGER, t.op(), List.of()));
      default -> arithmetic(t.op(), values(t));
    };
  }

  private Value apply(Extent relation, Value argument, Sort sort) {
    FiniteSet images =
        FiniteSet.of(
            sort, relation.where(p -> first(p).equals(argument)).map(Extent::second).list());
    if (images.size() == 0 || (junkSeed == null && !isFunctional(relation))) {
      return outsideDomain(sort, Op.APPLY, List.of());
    }
    return images.size() == 1
        ? images.members().get(0)
        : images.members().get(random("choice", List.of(images)).nextInt(images.size()));
  }

  private Value arithmetic(Op op, List<Value> operands) {
    List<BigInteger> numbers = operands.stream().map(Extent::number).toList();
    BigInteger a = numbers.get(0);
    BigInteger b = numbers.get(numbers.size() - 1);
    boolean defined =
        switch (op) {
          case DIVIDE -> b.signum() != 0;
          case MODULO -> a.signum() >= 0 && b.signum() > 0;
          case POWER -> a.signum() >= 0 && b.signum() >= 0;
          default -> true;
        };
    if (!defined) {
      return outsideDomain(Sort.INTEGER, op, operands);
    }
    return Value.of(
        switch (op) {
          case ADD -> numbers.stream().reduce(BigInteger.ZERO, BigInteger::add);
          case MULTIPLY -> numbers.stream().reduce(BigInteger.ONE, BigInteger::multiply);
          case SUBTRACT -> a.subtract(b);
          case NEGATE -> a.negate();
          case DIVIDE -> a.divide(b);
          case MODULO -> a.remainder(b);
          default -> a.pow(small(b));
        });
  }

  private static int small(BigInteger number) {
    Extent.requireSmall(number.bitLength() < 20 ? number.longValue() : Long.MAX_VALUE);
    return number.intValue();
  }

  private Extent set(Term t) {
    if (!t.op().buildsSet()) {
      return Extent.of(((FiniteSet) value(t)).members());
    }
    Sort element = t.sort().element();
    return switch (t.op()) {
      case EMPTY -> Extent.of(List.of());
      case ENUMERATION -> Extent.of(values(t));
      case INTERVAL -> interval(integer(t, 0), integer(t, 1));
      case COMPREHENSION -> comprehension(t);
      case INTERSECTION_OF -> intersection(set(t.argument(0)).list(), element);
      default ->
          switch (t.arity()) {
            case 0 -> NaiveSets.nullary(t.op(), universe(element));
            case 1 -> NaiveSets.unary(t.op(), set(t.argument(0)), t.argument(0).sort().element());
            default -> NaiveSets.binary(t.op(), set(t.argument(0)), set(t.argument(1)), element);
          };
    };
  }

  private static Extent interval(BigInteger low, BigInteger high) {
    BigInteger size = high.subtract(low).add(BigInteger.ONE).max(BigInteger.ZERO);
    return new Extent(
        x -> low.compareTo(number(x)) <= 0 && number(x).compareTo(high) <= 0,
        () ->
            IntStream.range(0, small(size))
                .<Value>mapToObj(i -> Value.of(low.add(BigInteger.valueOf(i))))
                .toList());
  }

  private Extent comprehension(Term binder) {
    List<Value> members = new ArrayList<>();
    forEachInstance(
        binder,
        0,
        () -> {
          if (holds(binder.argument(0))) {
            members.add(value(binder.argument(1)));
          }
        });
    return Extent.of(members);
  }

  private Extent intersection(List<Value> family, Sort element) {
    if (family.isEmpty() && junkSeed == null) {
      throw new IllDefined();
    }
    Extent start =
        family.isEmpty() ? universe(element) : Extent.of(((FiniteSet) family.get(0)).members());
    return start.where(x -> family.stream().allMatch(s -> ((FiniteSet) s).members().contains(x)));
  }

  private Extent universe(Sort sort) {
    return switch (sort.kind()) {
      case BOOLEAN -> Extent.of(List.of(Value.Bool.FALSE, Value.Bool.TRUE));
      case CARRIER ->
          Extent.of(
              IntStream.range(0, Objects.requireNonNull(model.carrierSizes().get(sort)))
                  .<Value>mapToObj(index -> new Value.Element(sort, index)));
      case PAIR -> universe(sort.first()).times(universe(sort.second()));
      case SET -> universe(sort.element()).subsets(sort.element());
      default -> Extent.endless(any -> true);
    };
  }

  private Value outsideDomain(Sort sort, Op op, List<Value> arguments) {
    if (junkSeed == null) {
      throw new IllDefined();
    }
    return junk(sort, op.name(), arguments);
  }

  private Value junk(Sort sort, String operator, List<Value> arguments) {
    if (junkSeed == null) {
      throw new OutOfReach();
    }
    return new RandomValues(random(operator + sort, arguments), model.carrierSizes(), false)
        .of(sort);
  }

  private Random random(String operator, List<Value> arguments) {
    long key = Objects.hash(junkSeed, operator, arguments.toString());
    return new Random(new SplittableRandom(key).nextLong());
  }
}
