package org.setlog.lang.verdicts;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setlog.lang.syntax.Expr;

/**
 * The meaning of ground goals, written straight from the definitions and apart from the product.
 */
final class Reference {
  private final Map<String, Object> values = new HashMap<>();

  /** Whether a goal holds, under values for all its free variables. */
  static boolean holds(Expr goal, Map<String, Expr> values) {
    Reference reference = new Reference();
    values.forEach((name, value) -> reference.values.put(name, reference.value(value)));
    return reference.truth(goal, true);
  }

  /** An operand is no set, or no integer: then neither the constraint nor its negation holds. */
  private static final class WrongSort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongSort() {
      super(null, null, false, false);
    }
  }

  private boolean truth(Expr goal, boolean wanted) {
    Expr.Compound call = (Expr.Compound) goal;
    Expr first = call.argument(0);
    Expr last = call.argument(call.arity() - 1);
    try {
      return switch (call.name()) {
        case "neg" -> truth(first, !wanted);
        case "&", "or" ->
            call.is("&", 2) == wanted
                ? truth(first, wanted) && truth(last, wanted)
                : truth(first, wanted) || truth(last, wanted);
        case "foreach", "exists" -> {
          Expr.Compound range = (Expr.Compound) first;
          Predicate<Object> test =
              member -> bind(range.argument(0), member) ? truth(last, wanted) : !wanted;
          Stream<?> members = set(value(range.argument(1))).stream();
          yield call.is("foreach", 2) == wanted ? members.allMatch(test) : members.anyMatch(test);
        }
        default ->
            constraint(call.name(), call.arguments().stream().map(this::value).toList()) == wanted;
      };
    } catch (WrongSort e) {
      return false;
    }
  }

  private boolean bind(Expr control, Object value) {
    if (control instanceof Expr.ListOf pair) {
      return isPair(value)
          && bind(pair.items().get(0), at(value, 0))
          && bind(pair.items().get(1), at(value, 1));
    }
    values.put(((Expr.Variable) control).name(), value);
    return true;
  }

  private static boolean constraint(String name, List<Object> arguments) {
    Object a = arguments.get(0);
    Object b = arguments.get(Math.min(1, arguments.size() - 1));
    Object c = arguments.get(arguments.size() - 1);
    return switch (name) {
      case "=" -> a.equals(b);
      case "in" -> set(b).contains(a);
      case "<" -> number(a) < number(b);
      case "set" -> a instanceof Set;
      case "integer" -> a instanceof Long;
      case "pair" -> isPair(a);
      case "rel" -> a instanceof Set && isRelation(a);
      case "pfun" -> isFunction(a);
      case "subset" -> set(b).containsAll(set(a));
      case "ssubset" -> set(b).containsAll(set(a)) && !a.equals(b);
      case "disj" -> Collections.disjoint(set(a), set(b));
      case "size" -> set(a).size() == number(b);
      case "smin" -> {
        long least = number(b);
        yield set(a).contains(b)
            && set(a).stream().allMatch(x -> x instanceof Long n && n >= least);
      }
      case "apply" -> isFunction(a) && set(a).contains(List.of(b, c));
      case "applyTo" -> isRelation(a) && images(a, b).equals(Set.of(c));
      default -> operation(name, set(a), set(b), set(c));
    };
  }

  private static boolean operation(String name, Set<?> a, Set<?> b, Set<?> c) {
    return switch (name) {
      case "un" -> is(c, Stream.concat(a.stream(), b.stream()));
      case "inters" -> is(c, a.stream().filter(b::contains));
      case "diff" -> is(c, a.stream().filter(x -> !b.contains(x)));
      case "id" -> is(c, a.stream().map(x -> List.of(x, x)));
      case "dom" -> isRelation(a) && is(c, a.stream().map(p -> at(p, 0)));
      case "ran" -> isRelation(a) && is(c, a.stream().map(p -> at(p, 1)));
      case "inv" -> isRelation(a) && is(c, a.stream().map(p -> List.of(at(p, 1), at(p, 0))));
      case "dres" -> isRelation(b) && is(c, b.stream().filter(p -> a.contains(at(p, 0))));
      case "rares" -> isRelation(a) && is(c, a.stream().filter(p -> !b.contains(at(p, 1))));
      case "rimg" -> isRelation(a) && is(c, b.stream().flatMap(x -> images(a, x).stream()));
      case "oplus" ->
          isRelation(a)
              && isRelation(b)
              && is(
                  c,
                  Stream.concat(b.stream(), a.stream().filter(p -> images(b, at(p, 0)).isEmpty())));
      case "comp" ->
          isRelation(a)
              && isRelation(b)
              && is(
                  c,
                  a.stream()
                      .flatMap(p -> images(b, at(p, 1)).stream().map(z -> List.of(at(p, 0), z))));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private Object value(Expr term) {
    if (term instanceof Expr.Variable variable) {
      return Objects.requireNonNull(values.get(variable.name()));
    }
    if (term instanceof Expr.Int number) {
      return number.value().longValue();
    }
    if (term instanceof Expr.ListOf list) {
      return list.items().stream().map(this::value).toList();
    }
    if (term instanceof Expr.SetOf set) {
      return collect(
          Stream.concat(set.members().stream().map(this::value), set(value(set.tail())).stream()));
    }
    if (term instanceof Expr.Compound compound) {
      return compound(compound);
    }
    return term.equals(Expr.EMPTY_SET) ? Set.of() : term;
  }

  private Object compound(Expr.Compound term) {
    if (term.is("ris", 2)) {
      Expr.Compound range = (Expr.Compound) term.argument(0);
      return collect(
          set(value(range.argument(1))).stream()
              .filter(member -> bind(range.argument(0), member) && truth(term.argument(1), true)));
    }
    Object left = value(term.argument(0));
    Object right = value(term.argument(term.arity() - 1));
    return switch (term.name()) {
      case "int" ->
          collect(
              IntStream.rangeClosed((int) number(left), (int) number(right))
                  .asLongStream()
                  .boxed());
      case "cp" -> {
        Set<?> targets = set(right);
        yield collect(set(left).stream().flatMap(x -> targets.stream().map(y -> List.of(x, y))));
      }
      default -> Map.entry(term.name(), left);
    };
  }

  private static boolean is(Set<?> set, Stream<?> members) {
    return set.equals(collect(members));
  }

  private static Set<Object> collect(Stream<?> members) {
    return members.collect(Collectors.toSet());
  }

  private static Set<Object> images(Object relation, Object argument) {
    return collect(
        set(relation).stream().filter(p -> at(p, 0).equals(argument)).map(p -> at(p, 1)));
  }

  private static boolean isFunction(Object set) {
    return isRelation(set) && set(set).stream().allMatch(p -> images(set, at(p, 0)).size() == 1);
  }

  private static boolean isRelation(Object set) {
    return set(set).stream().allMatch(Reference::isPair);
  }

  private static boolean isPair(Object value) {
    return value instanceof List<?> list && list.size() == 2;
  }

  private static Object at(Object pair, int index) {
    return ((List<?>) pair).get(index);
  }

  private static Set<?> set(Object value) {
    if (value instanceof Set<?> set) {
      return set;
    }
    throw new WrongSort();
  }

  private static long number(Object value) {
    if (value instanceof Long number) {
      return number;
    }
    throw new WrongSort();
  }
}
