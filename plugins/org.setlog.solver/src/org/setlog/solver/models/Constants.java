package org.setlog.solver.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.solver.models.Symbol.Built;

/**
 * Gives each constant its symbol when it is first used: what a fact says it equals, or else an
 * unknown of the shape that the facts suggest. The facts are still asserted afterwards.
 */
final class Constants {
  /** A fact is of no use for a constant, since it depends on one that is waiting for it. */
  private static final class Circular extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Circular() {
      super(null, null, false, false);
    }
  }

  /** What the facts say of one constant. */
  private static final class Clues {
    final List<Term> definitions = new ArrayList<>();
    final List<Term> sets = new ArrayList<>();
    final List<Term> lowerBounds = new ArrayList<>();
    final List<Term> upperBounds = new ArrayList<>();
    boolean finite;
  }

  /** A longer chain of constants that wait for each other is cut, to spare the stack. */
  private static final int LONGEST_CHAIN = 64;

  private final Encoding encoding;
  private final CarrierFacts carrierFacts;
  private final Map<Term, Clues> clues = new HashMap<>();
  private final Map<Term, Symbol> symbols = new HashMap<>();
  private final Set<Term> waiting = new HashSet<>();

  Constants(Encoding encoding, List<Term> facts, CarrierFacts carrierFacts) {
    this.encoding = encoding;
    this.carrierFacts = carrierFacts;
    facts.forEach(this::read);
  }

  private void read(Term fact) {
    switch (fact.op()) {
      case EQUAL -> {
        about(fact.argument(0)).definitions.add(fact.argument(1));
        about(fact.argument(1)).definitions.add(fact.argument(0));
      }
      case MEMBER -> about(fact.argument(0)).sets.add(fact.argument(1));
      case SUBSET -> about(fact.argument(0)).sets.add(Term.of(Op.POWERSET, fact.argument(1)));
      case FINITE -> about(fact.argument(0)).finite = true;
      case LESS_EQUAL, LESS -> {
        about(fact.argument(0)).upperBounds.add(fact.argument(1));
        about(fact.argument(1)).lowerBounds.add(fact.argument(0));
      }
      case PARTITION -> readPartition(fact.argument(0), fact.arguments().subList(1, fact.arity()));
      default -> {}
    }
  }

  private void readPartition(Term whole, List<Term> blocks) {
    blocks.forEach(block -> about(block).sets.add(Term.of(Op.POWERSET, whole)));
    if (!blocks.isEmpty() && blocks.stream().allMatch(block -> block.is(Op.ENUMERATION))) {
      List<Term> members = blocks.stream().flatMap(block -> block.arguments().stream()).toList();
      about(whole).definitions.add(Term.of(Op.ENUMERATION, members));
    }
  }

  private Clues about(Term term) {
    return term.is(Op.CONSTANT) ? clues.computeIfAbsent(term, key -> new Clues()) : new Clues();
  }

  Symbol symbolOf(Term constant) {
    Symbol symbol = symbols.get(constant);
    if (symbol != null) {
      return symbol;
    }
    if (waiting.size() >= LONGEST_CHAIN || !waiting.add(constant)) {
      throw new Circular();
    }
    try {
      symbol = create(constant);
    } finally {
      waiting.remove(constant);
    }
    symbols.put(constant, symbol);
    if (symbol instanceof Linear number) {
      encoding.sampling.noteConstant(number);
    }
    return symbol;
  }

  private Symbol create(Term constant) {
    Sort sort = constant.sort();
    Integer position = carrierFacts.positionOf(constant);
    if (position != null) {
      return Choice.element(sort, position);
    }
    Clues known = about(constant);
    // An enumeration or a number says more than an equation with another unknown.
    known.definitions.sort(
        Comparator.comparing(term -> !term.is(Op.ENUMERATION) && !term.is(Op.NUMBER)));
    for (Term definition : known.definitions) {
      Symbol symbol = isSafeDefinition(known, definition) ? attempt(definition) : null;
      if (symbol != null) {
        return symbol;
      }
    }
    return switch (sort.kind()) {
      case CARRIER -> encoding.carriers.freshConstant(sort);
      case INTEGER -> encoding.shapes.freshNumber(rangeOf(known));
      default -> shaped(sort, known);
    };
  }

  /** A set such as dom(f) is better not defined by f, whose own shape may depend on that set. */
  private static boolean isSafeDefinition(Clues known, Term definition) {
    return !definition.is(Op.DOMAIN) && !definition.is(Op.RANGE) || known.sets.isEmpty();
  }

  private Range rangeOf(Clues known) {
    Range range = Range.ALL;
    for (Term set : known.sets) {
      Symbol symbol = attempt(set);
      range = symbol == null ? range : range.meet(encoding.shapes.rangeOf(symbol));
    }
    for (Term bound : known.lowerBounds) {
      if (attempt(bound) instanceof Linear number) {
        range = range.meet(new Range(encoding.integers.rangeOf(number).least(), null));
      }
    }
    for (Term bound : known.upperBounds) {
      if (attempt(bound) instanceof Linear number) {
        range = range.meet(new Range(null, encoding.integers.rangeOf(number).greatest()));
      }
    }
    return range;
  }

  private Symbol shaped(Sort sort, Clues known) {
    Symbol best = encoding.algebra.universe(sort);
    for (Term set : known.sets) {
      Symbol symbol = attempt(set);
      if (symbol != null && rank(symbol) > rank(best)) {
        best = symbol;
      }
    }
    if (known.finite && encoding.algebra.unfold(best) instanceof Built built) {
      if (built.op() == Op.POWERSET) {
        return encoding.shapes.finiteSubsetOf(built.left());
      }
    }
    return encoding.shapes.fresh(best);
  }

  /** How much a set says about the shape of its members. */
  private static int rank(Symbol set) {
    if (!(set instanceof Built built)) {
      return set instanceof Listed ? 5 : 1;
    }
    if (built.op().isArrow()) {
      return 2 + (built.op().isFunctionalArrow() ? 1 : 0) + (built.op().isTotalArrow() ? 1 : 0);
    }
    return switch (built.op()) {
      case UNIVERSE -> 0;
      case POWERSET, POWERSET1 -> built.left() instanceof Listed ? 2 : 1;
      default -> 1;
    };
  }

  private @Nullable Symbol attempt(Term term) {
    try {
      return encoding.terms.value(term, Terms.NO_VARIABLES);
    } catch (Circular circular) {
      return null;
    }
  }
}
