package org.setlog.logic.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;

/** A set of explicit values, held in ascending order without repeats. */
public final class FiniteSet implements Value {
  private static final int SHORTEST_INTERVAL = 9;
  private static final int MOST_INTERVALS = 32;

  private final Sort sort;
  private final List<Value> members;

  // Computed on demand; a race only repeats the work.
  private @Nullable Term term;
  private int hash;

  private FiniteSet(Sort sort, List<Value> members) {
    this.sort = sort;
    this.members = members;
  }

  /**
   * The set of these values, in any order and with any repeats.
   *
   * @throws IllegalArgumentException if one is not explicit or has another sort
   */
  public static FiniteSet of(Sort elementSort, Collection<? extends Value> members) {
    Value[] sorted = members.toArray(new Value[0]);
    for (Value member : sorted) {
      if (member.sort() != elementSort || !member.isExplicit()) {
        throw new IllegalArgumentException(member + " is no explicit value of " + elementSort);
      }
    }
    Arrays.sort(sorted, ValueOrder::compare);
    List<Value> distinct = new ArrayList<>(sorted.length);
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || ValueOrder.compare(sorted[i - 1], sorted[i]) != 0) {
        distinct.add(sorted[i]);
      }
    }
    return new FiniteSet(Sort.set(elementSort), Collections.unmodifiableList(distinct));
  }

  public static FiniteSet of(Sort elementSort, Value... members) {
    return of(elementSort, Arrays.asList(members));
  }

  /** The members in ascending order; pairs go by their first component, then their second. */
  public List<Value> members() {
    return members;
  }

  public int size() {
    return members.size();
  }

  /** Whether the set holds this value, which must be explicit. */
  public boolean contains(Value value) {
    return Collections.binarySearch(members, value, ValueOrder::compare) >= 0;
  }

  /** What this relation relates to an explicit value, in ascending order. */
  public List<Value> imagesOf(Value argument) {
    int low = 0;
    int high = members.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ValueOrder.compare(pair(middle).first(), argument) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    List<Value> images = new ArrayList<>(1);
    for (int i = low; i < members.size() && pair(i).first().equals(argument); i++) {
      images.add(pair(i).second());
    }
    return images;
  }

  private Pair pair(int position) {
    return (Pair) members.get(position);
  }

  @Override
  public Sort sort() {
    return sort;
  }

  @Override
  public Term toTerm() {
    Term known = term;
    if (known == null) {
      known = members.isEmpty() ? Term.nullary(Op.EMPTY, sort) : written();
      term = known;
    }
    return known;
  }

  /** Long runs of consecutive integers are written as intervals. */
  private Term written() {
    List<Term> pieces = new ArrayList<>();
    List<Term> others = new ArrayList<>();
    int start = 0;
    while (start < size()) {
      int end = start + 1;
      while (end < size() && followsOn(end)) {
        end++;
      }
      if (end - start >= SHORTEST_INTERVAL && pieces.size() < MOST_INTERVALS) {
        pieces.add(
            Term.of(Op.INTERVAL, members.get(start).toTerm(), members.get(end - 1).toTerm()));
      } else {
        members.subList(start, end).forEach(member -> others.add(member.toTerm()));
      }
      start = end;
    }
    if (!others.isEmpty()) {
      pieces.add(Term.of(Op.ENUMERATION, others));
    }
    return pieces.stream().reduce((left, right) -> Term.of(Op.UNION, left, right)).orElseThrow();
  }

  private boolean followsOn(int position) {
    return members.get(position - 1) instanceof Int before
        && members.get(position).equals(Value.of(before.value().add(BigInteger.ONE)));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || object instanceof FiniteSet other && sort == other.sort && members.equals(other.members);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = members.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return Notation.PLAIN.print(this);
  }
}
