package org.setlog.lang.verdicts;

import static org.setlog.lang.verdicts.Formulas.equal;
import static org.setlog.lang.verdicts.Formulas.not;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setlog.lang.syntax.Expr;

/**
 * Turns a goal about the sizes of a few sets into arithmetic: each region of their Venn diagram has
 * an unknown size, and an element is a set of size one. The regions of any solution satisfy the
 * result. The converse holds if the goal says nothing else about the sets and their elements.
 */
final class Regions {
  private static final int MOST_BASES = 24;
  private static final int MOST_REGIONS = 1024;
  private static final int MOST_REGIONS_WITH_ELEMENTS = 128;
  private static final BigInteger MOST_MEMBERS = BigInteger.valueOf(200_000);
  private static final Node ZERO = Node.constant(Expr.of(0));
  private static final Node ONE = Node.constant(Expr.of(1));

  private final List<Node> facts;
  private final Set<Node> knownSets = new HashSet<>();

  /** The sets that are no combination of others. A region has a bit for each that it lies in. */
  private final Map<Node, Integer> bases = new LinkedHashMap<>();

  /** The sets that the goal says are empty, each with the position of the fact that does. */
  private final Map<Node, Integer> empty = new LinkedHashMap<>();

  private final BitSet used = new BitSet();
  private List<Integer> regions = List.of(0);

  private Regions(List<Node> facts) {
    this.facts = facts;
  }

  /** The diagram of a conjunction that counts, unless it has too many regions. */
  static Optional<Regions> of(List<Node> facts) {
    if (facts.stream().noneMatch(fact -> fact.contains(Form.CARD))) {
      return Optional.empty();
    }
    return Optional.of(new Regions(facts)).filter(Regions::draw);
  }

  /** The positions of the facts that the shape of the diagram relies on. */
  BitSet used() {
    return used;
  }

  /** What each fact says of the regions, in their order, and then what holds of any diagram. */
  List<Node> arithmetic() {
    List<Node> all = new ArrayList<>();
    facts.forEach(fact -> all.add(formula(fact, this::size)));
    regions.forEach(region -> all.add(not(Node.of(Form.LESS, sizeOf(region), ZERO))));
    bases.keySet().stream()
        .filter(Regions::isElement)
        .forEach(base -> all.add(equal(size(base), ONE)));
    return all;
  }

  /** Values for the goal's variables, from a solution of the arithmetic. */
  Map<String, Node> values(Map<String, Node> solution, Supplier<Node> freshAtoms) {
    Map<Node, List<Node>> members = new LinkedHashMap<>();
    bases.keySet().forEach(base -> members.put(base, new ArrayList<>()));
    for (int region : regions) {
      BigInteger size =
          Operations.number(Objects.requireNonNull(solution.get(sizeOf(region).name())));
      if (size.compareTo(MOST_MEMBERS) > 0) {
        throw new Unsupported("a set is too large to list");
      }
      List<Node> around = bases.keySet().stream().filter(base -> covers(base, region)).toList();
      Optional<Node> constant =
          around.stream().filter(Regions::isConstant).findAny().map(base -> base.part(0));
      List<Node> inside =
          Stream.generate(() -> constant.orElseGet(freshAtoms)).limit(size.longValue()).toList();
      around.forEach(base -> members.get(base).addAll(inside));
    }
    Map<String, Node> values = new HashMap<>(solution);
    members.forEach(
        (base, inside) -> {
          if (base.is(Form.VARIABLE)) {
            values.put(base.name(), Operations.set(inside.stream()));
          } else if (isElement(base) && base.part(0).is(Form.VARIABLE)) {
            values.put(base.part(0).name(), inside.get(0));
          }
        });
    return values;
  }

  private boolean draw() {
    for (int i = 0; i < facts.size(); i++) {
      if (facts.get(i).is(Form.IS_SET) && knownSets.add(facts.get(i).part(0))) {
        used.set(i);
      }
    }
    // An equation between elements is recognised only after both have turned up in sets.
    facts.forEach(fact -> formula(fact, this::register));
    for (int i = 0; i < facts.size(); i++) {
      Node set = emptiedBy(facts.get(i));
      if (set != null) {
        register(set);
        empty.put(set, i);
        used.set(i);
      }
    }
    int most =
        bases.keySet().stream().anyMatch(Regions::isElement)
            ? MOST_REGIONS_WITH_ELEMENTS
            : MOST_REGIONS;
    if (bases.size() > MOST_BASES) {
      return false;
    }
    // Bases come in one by one, so that a region known to be empty is never split further.
    for (int base : bases.values()) {
      List<Node> settled = empty.keySet().stream().filter(set -> lastBase(set) == base).toList();
      regions =
          regions.stream()
              .flatMap(region -> Stream.of(region, region | 1 << base))
              .filter(
                  region ->
                      settled.stream().noneMatch(set -> covers(set, region)) && isPossible(region))
              .toList();
      if (regions.size() > most) {
        return false;
      }
    }
    regions = regions.subList(1, regions.size());
    return true;
  }

  /** No value is two constants, and none is a member of itself. */
  private boolean isPossible(int region) {
    List<Node> elements =
        bases.keySet().stream().filter(base -> isElement(base) && covers(base, region)).toList();
    return elements.stream().filter(Regions::isConstant).count() <= 1
        && elements.stream()
            .map(base -> base.part(0))
            .noneMatch(x -> x.is(Form.VARIABLE) && bases.containsKey(x) && covers(x, region));
  }

  private Node formula(Node formula, UnaryOperator<Node> size) {
    Node claim = formula.is(Form.NOT) ? formula.part(0) : formula;
    if (claim.is(Form.AND) || claim.is(Form.OR) || claim.is(Form.PRESUMING)) {
      return claim.map(part -> formula(part, size));
    }
    Node set = emptiedBy(claim);
    if (set != null) {
      Node inhabited = Node.of(Form.LESS, ZERO, size.apply(set));
      return formula.is(Form.NOT) ? inhabited : not(inhabited);
    }
    if (claim.is(Form.EQUAL) || claim.is(Form.LESS)) {
      return counted(formula, size);
    }
    return claim.is(Form.IS_INTEGER) && claim.part(0).is(Form.VARIABLE) ? formula : Node.TRUE;
  }

  private static Node counted(Node term, UnaryOperator<Node> size) {
    if (term.form().binds()) {
      return term;
    }
    return term.is(Form.CARD) ? size.apply(term.part(0)) : term.map(part -> counted(part, size));
  }

  /** A set that is empty exactly if the literal holds. */
  private @Nullable Node emptiedBy(Node literal) {
    if (literal.is(Form.NOT)) {
      Node atom = literal.part(0);
      boolean ofElements = atom.is(Form.EQUAL) && areElements(atom);
      if (!ofElements && !atom.is(Form.MEMBER)) {
        return null;
      }
      return Node.of(
          Form.INTERSECTION, only(atom.part(0)), ofElements ? only(atom.part(1)) : atom.part(1));
    }
    return switch (literal.form()) {
      case SUBSET -> Node.of(Form.DIFFERENCE, literal.parts());
      case MEMBER -> Node.of(Form.DIFFERENCE, only(literal.part(0)), literal.part(1));
      case EQUAL -> {
        if (literal.parts().stream()
            .allMatch(p -> p.form().kind() == Form.IS_SET || knownSets.contains(p))) {
          yield Constraints.symmetricDifference(literal.part(0), literal.part(1));
        }
        yield areElements(literal)
            ? Constraints.symmetricDifference(only(literal.part(0)), only(literal.part(1)))
            : null;
      }
      default -> null;
    };
  }

  private boolean areElements(Node equation) {
    return equation.parts().stream().allMatch(part -> bases.containsKey(only(part)));
  }

  private Node register(Node set) {
    if (isCombination(set)) {
      operands(set).forEach(this::register);
    } else {
      bases.putIfAbsent(set, bases.size());
    }
    return ZERO;
  }

  private int lastBase(Node set) {
    return isCombination(set)
        ? operands(set).stream().mapToInt(this::lastBase).max().orElse(0)
        : bases.get(set);
  }

  private boolean covers(Node set, int region) {
    if (!isCombination(set)) {
      return (region >> bases.get(set) & 1) == 1;
    }
    return switch (set.form()) {
      case INTERSECTION -> covers(set.part(0), region) && covers(set.part(1), region);
      case DIFFERENCE -> covers(set.part(0), region) && !covers(set.part(1), region);
      default -> operands(set).stream().anyMatch(operand -> covers(operand, region));
    };
  }

  private Node size(Node set) {
    List<Node> sizes =
        regions.stream().filter(region -> covers(set, region)).map(Regions::sizeOf).toList();
    return sizes.isEmpty() ? ZERO : sum(sizes);
  }

  private static Node sum(List<Node> terms) {
    int half = terms.size() / 2;
    return half == 0
        ? terms.get(0)
        : Node.of(Form.ADD, sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
  }

  private static Node sizeOf(int region) {
    return Node.variable("region " + region);
  }

  private static boolean isCombination(Node set) {
    return switch (set.form()) {
      case UNION, INTERSECTION, DIFFERENCE -> true;
      default -> set.is(Form.ENUMERATION) && !isElement(set);
    };
  }

  private static List<Node> operands(Node set) {
    return set.is(Form.ENUMERATION)
        ? set.parts().stream().map(Regions::only).toList()
        : set.parts();
  }

  private static Node only(Node element) {
    return Node.of(Form.ENUMERATION, element);
  }

  private static boolean isElement(Node set) {
    return set.is(Form.ENUMERATION) && set.parts().size() == 1;
  }

  private static boolean isConstant(Node base) {
    return isElement(base) && base.part(0).is(Form.CONSTANT);
  }
}
