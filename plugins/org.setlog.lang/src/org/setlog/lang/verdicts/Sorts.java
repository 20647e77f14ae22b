package org.setlog.lang.verdicts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.setlog.lang.syntax.Expr;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Value;

/** The sorts of a goal's types, the terms for its constants, and the way back from a model. */
final class Sorts {
  private final Map<Type, Sort> sorts = new HashMap<>();

  /** For each type, the constants that occur in it although they do not have its shape. */
  private final Map<Type, Map<Node, Term>> foreign = new LinkedHashMap<>();

  private final Map<Type, Term> proper = new HashMap<>();

  private final boolean unbounded;
  private int names;

  Sorts(Typing typing) {
    unbounded = typing.hasUnboundedQuantifier();
    Map<Type, Boolean> onlyNumbers = new LinkedHashMap<>();
    for (Typed constant : typing.constants()) {

      onlyNumbers.merge(constant.type().root(), isNumber(constant.node()), Boolean::logicalAnd);
    }
    onlyNumbers.forEach(
        (type, numeric) -> {
          if (numeric && type.isOpen() && !unbounded) {
            type.unify(new Type(Type.INTEGER, List.of()), new ArrayList<>());
          }
        });
    for (Typed constant : typing.constants()) {
      Type type = constant.type().root();
      if (isForeign(constant)) {
        foreign
            .computeIfAbsent(type, key -> new LinkedHashMap<>())
            .computeIfAbsent(
                constant.node(), key -> Term.constant("constant " + names++, of(type)));
      }
    }
  }

  static boolean isForeign(Typed constant) {
    return !isNumber(constant.node()) || !constant.type().is(Type.INTEGER);
  }

  private static boolean isNumber(Node constant) {
    return constant.label() instanceof Expr.Int;
  }

  Sort of(Type type) {
    Type root = type.root();
    Sort sort = sorts.get(root);
    if (sort == null) {
      sort = create(root);
      sorts.put(root, sort);
    }
    return sort;
  }

  private Sort create(Type type) {
    if (type.isOpen()) {
      // Only a quantifier over all terms can tell that there is no end to them.
      return unbounded ? Sort.INTEGER : Sort.carrier("U" + sorts.size());
    }
    if (type.is(Type.INTEGER)) {
      return Sort.INTEGER;
    }
    return type.is(Type.SET)
        ? Sort.set(of(type.member()))
        : type.parts().stream().map(this::of).reduce(Sort::pair).orElseThrow();
  }

  Term constant(Typed constant) {
    return isForeign(constant)
        ? Objects.requireNonNull(foreignIn(constant.type()).get(constant.node()))
        : Term.number(Operations.number(constant.node()));
  }

  /** The types that have a shape and hold a constant without it. */
  List<Type> mixedTypes() {
    return foreign.keySet().stream().filter(type -> !type.isOpen()).toList();
  }

  /** The set of those values in a solution that have a type and really have its shape. */
  Term proper(Type type) {
    return proper.computeIfAbsent(
        type.root(), key -> Term.constant("proper " + names++, Sort.set(of(key))));
  }

  /** That constants differ, and that those in the guarded types lack their shape. */
  List<Term> axioms(Set<Type> guarded) {
    List<Term> axioms = new ArrayList<>();
    guarded.forEach(type -> axioms.add(Term.of(Op.FINITE, proper(type))));
    foreign.forEach(
        (type, constants) -> {
          if (constants.size() > 1) {
            axioms.add(Term.of(Op.DISTINCT, List.copyOf(constants.values())));
          }
          if (guarded.contains(type)) {
            constants
                .values()
                .forEach(c -> axioms.add(Term.of(Op.NOT, Term.of(Op.MEMBER, c, proper(type)))));
          }
        });
    return axioms;
  }

  private Map<Node, Term> foreignIn(Type type) {
    return foreign.getOrDefault(type.root(), Map.of());
  }

  /** The untyped values that a model suggests for the variables. */
  Map<String, Node> values(
      Map<String, Type> variables, Model model, boolean strays, Supplier<Node> freshAtoms) {
    Decoder decoder = new Decoder(model, strays, freshAtoms);
    Map<String, Node> values = new HashMap<>();
    variables.forEach(
        (name, type) -> {
          Value value = model.constants().get(name);
          values.put(
              name,
              value == null ? simplest(type, freshAtoms) : decoder.decode(value, type.root()));
        });
    return values;
  }

  private static Node simplest(Type type, Supplier<Node> freshAtoms) {
    if (type.isOpen() || type.is(Type.SET)) {
      return type.isOpen() ? freshAtoms.get() : Node.EMPTY;
    }
    return type.is(Type.INTEGER)
        ? Operations.integer(BigInteger.ZERO)
        : tuple(type, type.parts().stream().map(part -> simplest(part, freshAtoms)).toList());
  }

  private static Node tuple(Type type, List<Node> parts) {
    return new Node(Form.TUPLE, new Expr.Atom(type.functor()), parts);
  }

  private final class Decoder {
    private final Model model;
    private final boolean strays;
    private final Map<Type, Map<Value, Node>> atoms = new HashMap<>();
    private final Supplier<Node> freshAtoms;

    Decoder(Model model, boolean strays, Supplier<Node> freshAtoms) {
      this.strays = strays;
      this.freshAtoms = freshAtoms;
      this.model = model;
      foreign.forEach(
          (type, constants) ->
              constants.forEach(
                  (node, term) -> atomsOf(type).put(model.constants().get(term.name()), node)));
    }

    private Map<Value, Node> atomsOf(Type type) {
      return atoms.computeIfAbsent(type, key -> new HashMap<>());
    }

    Node decode(Value value, Type type) {
      Term shaped = strays ? proper.get(type) : null;
      if (type.isOpen()
          || atomsOf(type).containsKey(value)
          || shaped != null
              && model.constants().get(shaped.name()) instanceof FiniteSet set
              && !set.contains(value)) {
        return atomsOf(type).computeIfAbsent(value, key -> freshAtoms.get());
      }
      if (type.is(Type.INTEGER)) {
        return Operations.integer(((Value.Int) value).value());
      }
      if (type.is(Type.SET)) {
        if (value instanceof FiniteSet set) {
          return Operations.set(
              set.members().stream().map(member -> decode(member, type.member())));
        }
        throw new Unsupported("a set is too large to list");
      }
      List<Node> parts = new ArrayList<>();
      Value rest = value;
      for (int i = type.parts().size() - 1; i > 0; i--) {
        parts.add(0, decode(((Value.Pair) rest).second(), type.parts().get(i)));
        rest = ((Value.Pair) rest).first();
      }
      parts.add(0, decode(rest, type.parts().get(0)));
      return tuple(type, parts);
    }
  }
}
