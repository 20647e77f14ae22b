package org.setlog.lang.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Exprs;

/** Replaces the arbitrary values in a solution, such as n0, by distinct ones of the right type. */
final class TypedValues {
  private record Misfit(String type, Expr value) {}

  private final Map<Misfit, Expr> replacements = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<Expr> used = new HashSet<>();

  private TypedValues() {}

  static Map<String, Expr> of(Map<String, Expr> values, Map<String, Type> types) {
    TypedValues typed = new TypedValues();
    values.values().forEach(value -> Exprs.visit(value, typed.used::add));
    Map<String, Expr> result = new LinkedHashMap<>(values);
    result.replaceAll(
        (name, value) -> typed.fit(value, types.getOrDefault(name, new Type.Unknown())));
    return result;
  }

  private Expr fit(Expr value, Type wanted) {
    Type type = wanted.resolved();
    if (type instanceof Type.SetOf set && value instanceof Expr.SetOf members) {
      return Expr.set(members.members().stream().map(each -> fit(each, set.member())).toList());
    }
    if (type instanceof Type.Product && Terms.items(value).size() == type.parts().size()) {
      return Expr.list(fitAll(Terms.items(value), type.parts()));
    }
    if (type instanceof Type.Sum sum && sum.tags().contains(Terms.indicator(value))) {
      Type.Case chosen = sum.cases().get(sum.tags().indexOf(Terms.indicator(value)));
      return Terms.call(chosen.name(), fitAll(Terms.arguments(value), chosen.fields()));
    }
    if (fits(value, type)) {
      return value;
    }
    return replacements.computeIfAbsent(new Misfit(type.toString(), value), key -> fresh(type));
  }

  private List<Expr> fitAll(List<Expr> values, List<Type> types) {
    List<Expr> fitted = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      fitted.add(fit(values.get(i), types.get(i)));
    }
    return fitted;
  }

  private static boolean fits(Expr value, Type type) {
    if (type.equals(Type.INT)) {
      return value instanceof Expr.Int;
    }
    if (type.equals(Type.STR)) {
      return value instanceof Expr.Text;
    }
    if (type instanceof Type.Basic) {
      return value.is(":", 2);
    }
    return type instanceof Type.SetOf
        ? value.equals(Expr.EMPTY_SET) || value.is("int", 2) || value.is("cp", 2)
        : !(type instanceof Type.Product);
  }

  private Expr fresh(Type wanted) {
    Type type = wanted.resolved();
    if (type instanceof Type.Product) {
      return Expr.list(type.parts().stream().map(this::fresh).toList());
    }
    if (type instanceof Type.SetOf set) {
      return Expr.set(List.of(fresh(set.member())));
    }
    if (type instanceof Type.Sum sum) {
      Type.Case first = sum.cases().get(0);
      return Terms.call(first.name(), first.fields().stream().map(this::fresh).toList());
    }
    Expr value;
    do {
      value = numbered(type, counts.merge(type.toString(), 1, Integer::sum) - 1);
    } while (type instanceof Type.Basic && !used.add(value));
    return value;
  }

  private static Expr numbered(Type type, int number) {
    if (type.equals(Type.INT)) {
      return Expr.of(number);
    }
    return type.equals(Type.STR)
        ? new Expr.Text("n" + number)
        : Expr.of(":", Expr.of(type.toString()), Expr.of("n" + number));
  }
}
