package org.setlog.solver.models;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.SymbolicSet;
import org.setlog.logic.values.Value;
import org.setlog.solver.models.Listed.Entry;
import org.setlog.solver.models.Symbol.Built;
import org.setlog.solver.models.Symbol.Couple;
import org.setlog.solver.models.Symbol.Filtered;
import org.setlog.solver.models.Symbol.Guarded;

/** Reads the values of symbols off the solution just found. */
final class Reading {
  private static final int LONGEST_LISTING = 64;

  private final Encoding encoding;
  private final Judge judge;
  private final Map<Symbol, Term> terms = new HashMap<>();

  private final Iterator<Term> unread;
  private final Map<String, Value> values = new LinkedHashMap<>();

  Reading(Encoding encoding, Vocabulary vocabulary) {
    this.encoding = encoding;
    Map<Sort, Integer> sizes = new LinkedHashMap<>();
    for (Sort carrier : vocabulary.carriers()) {
      List<Entry> elements = encoding.carriers.universe(carrier).entries();
      sizes.put(
          carrier,
          (int) elements.stream().filter(entry -> encoding.solver.holds(entry.guard())).count());
    }
    judge = new Judge(new Model(sizes, Map.of()), encoding.budget);
    unread = vocabulary.constants().iterator();
  }

  /** Reads one constant, and says whether there was any left. */
  boolean advance() {
    if (!unread.hasNext()) {
      return false;
    }
    Term constant = unread.next();
    if (!Value.Element.isElement(constant)) {
      Term term = term(encoding.constants.symbolOf(constant));
      judge.valueOf(term).ifPresent(value -> values.put(constant.name(), shorter(value, term)));
    }
    return true;
  }

  /** Nobody wants to read a thousand maplets where a product says the same. */
  private static Value shorter(Value value, Term term) {
    boolean lengthy =
        value instanceof FiniteSet set && set.size() > Math.max(LONGEST_LISTING, term.size());
    return lengthy ? new SymbolicSet(term) : value;
  }

  /** A constant is left out if its value is ill defined, or more than the evaluator can handle. */
  Model model() {
    boolean more = true;
    while (more) {
      more = advance();
    }
    return new Model(judge.model().carrierSizes(), values);
  }

  private Term term(Symbol symbol) {
    Term term = terms.get(symbol);
    if (term == null) {
      encoding.budget.spend(1);
      term = describe(symbol);
      terms.put(symbol, term);
    }
    return term;
  }

  private Term describe(Symbol symbol) {
    if (symbol instanceof Linear number) {
      return Term.number(encoding.solver.valueOf(number));
    }
    if (symbol instanceof Choice choice) {
      return element(choice).toTerm();
    }
    if (symbol instanceof Couple pair) {
      return Term.of(Op.PAIR, term(pair.first()), term(pair.second()));
    }
    if (symbol instanceof Guarded guarded) {
      return encoding.solver.holds(guarded.guard()) ? term(guarded.set()) : empty(symbol);
    }
    if (symbol instanceof Filtered filtered) {
      return withValues(
          Substitution.replace(
              filtered.comprehension(), (index, sort) -> term(filtered.environment()[index])));
    }
    if (symbol instanceof Listed listed) {
      List<Term> members =
          listed.entries().stream()
              .filter(entry -> encoding.solver.holds(entry.guard()))
              .map(entry -> term(entry.value()))
              .distinct()
              .toList();
      return members.isEmpty() ? empty(symbol) : Term.of(Op.ENUMERATION, members);
    }
    return operation((Built) symbol);
  }

  private Term operation(Built set) {
    List<Term> operands = set.operands().stream().map(this::term).toList();
    if (operands.isEmpty()) {
      return Term.nullary(set.op(), set.sort());
    }
    boolean joins = set.op() == Op.UNION || set.op() == Op.OVERRIDE;
    if ((joins || set.op() == Op.DIFFERENCE) && operands.get(1).is(Op.EMPTY)) {
      return operands.get(0);
    }
    return joins && operands.get(0).is(Op.EMPTY) ? operands.get(1) : Term.of(set.op(), operands);
  }

  private Term withValues(Term term) {
    if (term.is(Op.CONSTANT)) {
      return term(encoding.constants.symbolOf(term));
    }
    return term.withArguments(term.arguments().stream().map(this::withValues).toArray(Term[]::new));
  }

  private Value element(Choice choice) {
    int index =
        IntStream.range(choice.start(), choice.end())
            .filter(candidate -> encoding.solver.holds(choice.is(candidate)))
            .findFirst()
            .orElse(0);
    return choice.sort() == Sort.BOOLEAN
        ? Value.of(index == 1)
        : new Value.Element(choice.sort(), index);
  }

  private static Term empty(Symbol set) {
    return Term.nullary(Op.EMPTY, set.sort());
  }
}
