package org.setlog.logic.values;

import java.math.BigInteger;
import java.util.Collection;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;

/**
 * What a term denotes. Two {@linkplain #isExplicit explicit} values denote the same thing exactly
 * when they are equal; whether other values do is a question for the evaluator.
 */
public sealed interface Value
    permits Value.Int, Value.Bool, Value.Element, Value.Pair, FiniteSet, SymbolicSet {

  Sort sort();

  /** A closed term that denotes this value. Its only constants stand for carrier elements. */
  Term toTerm();

  /** Whether no {@link SymbolicSet} occurs in this value. */
  default boolean isExplicit() {
    return true;
  }

  static Int of(long number) {
    return new Int(BigInteger.valueOf(number));
  }

  static Int of(BigInteger number) {
    return new Int(number);
  }

  static Bool of(boolean truth) {
    return truth ? Bool.TRUE : Bool.FALSE;
  }

  /** The set of these values: a {@link FiniteSet} unless one of them is not explicit. */
  static Value setOf(Sort elementSort, Collection<? extends Value> members) {
    for (Value member : members) {
      if (!member.isExplicit()) {
        return new SymbolicSet(
            Term.of(Op.ENUMERATION, members.stream().map(Value::toTerm).distinct().toList()));
      }
    }
    return FiniteSet.of(elementSort, members);
  }

  /** An integer. */
  record Int(BigInteger value) implements Value {
    @Override
    public Sort sort() {
      return Sort.INTEGER;
    }

    @Override
    public Term toTerm() {
      return Term.number(value);
    }

    @Override
    public String toString() {
      return Notation.PLAIN.print(this);
    }
  }

  /** A member of BOOL. */
  record Bool(boolean value) implements Value {
    public static final Bool TRUE = new Bool(true);
    public static final Bool FALSE = new Bool(false);

    @Override
    public Sort sort() {
      return Sort.BOOLEAN;
    }

    @Override
    public Term toTerm() {
      return value ? Term.BOOL_TRUE : Term.BOOL_FALSE;
    }

    @Override
    public String toString() {
      return Notation.PLAIN.print(this);
    }
  }

  /** A member of a carrier set; indices start at 0. */
  record Element(Sort sort, int index) implements Value {
    /** No identifier starts with this, so an element's term is never taken for a user's name. */
    private static final String PREFIX = "@element ";

    public Element {
      if (sort.kind() != Sort.Kind.CARRIER || index < 0) {
        throw new IllegalArgumentException(sort + " has no element " + index);
      }
    }

    /** Whether the term comes from {@link #toTerm}. */
    public static boolean isElement(Term term) {
      return term.is(Op.CONSTANT) && term.name().startsWith(PREFIX);
    }

    /** The inverse of {@link #toTerm}. */
    public static Element from(Term term) {
      return new Element(term.sort(), Integer.parseInt(term.name().substring(PREFIX.length())));
    }

    @Override
    public Term toTerm() {
      return Term.constant(PREFIX + index, sort);
    }

    @Override
    public String toString() {
      return Notation.PLAIN.print(this);
    }
  }

  /** A maplet. */
  record Pair(Value first, Value second) implements Value {
    @Override
    public Sort sort() {
      return Sort.pair(first.sort(), second.sort());
    }

    @Override
    public Term toTerm() {
      return Term.of(Op.PAIR, first.toTerm(), second.toTerm());
    }

    @Override
    public boolean isExplicit() {
      return first.isExplicit() && second.isExplicit();
    }

    @Override
    public String toString() {
      return Notation.PLAIN.print(this);
    }
  }
}
