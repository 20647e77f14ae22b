package org.setlog.solver.models;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.solver.models.Listed.Entry;
import org.setlog.solver.models.Symbol.Built;
import org.setlog.solver.models.Symbol.Couple;
import org.setlog.solver.models.Symbol.Filtered;
import org.setlog.solver.models.Symbol.Guarded;

/** Lists all possible members of a set, where there are few enough. */
final class Listing {
  private static final int LARGEST_PRODUCT = 20_000;
  private static final int PAIRS_PER_MEMBER = 4;

  private final Encoding encoding;
  private final Map<Symbol, Optional<Listed>> listings = new HashMap<>();

  Listing(Encoding encoding) {
    this.encoding = encoding;
  }

  /** Null if the set is infinite or too large for the scope. */
  @Nullable Listed list(Symbol set) {
    if (set instanceof Listed listed) {
      return listed;
    }
    encoding.budget.tick();
    // While a set is being listed, whatever asks for it must do without.
    Optional<Listed> known = listings.putIfAbsent(set, Optional.empty());
    if (known != null) {
      return known.orElse(null);
    }
    Listed listed;
    try {
      Symbol unfolded = encoding.algebra.unfold(set);
      listed = unfolded.equals(set) ? listUnfolded(set) : list(unfolded);
    } finally {
      listings.remove(set);
    }
    listings.put(set, Optional.ofNullable(listed));
    return listed;
  }

  private @Nullable Listed listUnfolded(Symbol set) {
    Listed listed;
    if (set instanceof Guarded guarded) {
      listed = keep(guarded.set(), each -> guarded.guard());
    } else if (set instanceof Filtered filtered) {
      listed = encoding.binders.list(filtered);
    } else {
      listed = listBuilt((Built) set);
    }
    Sort element = set.sort().element();
    if (listed == null && Sorts.isFlat(element) && !SetAlgebra.is(set, Op.PRODUCT)) {
      return common(encoding.algebra.universe(element), set);
    }
    return listed;
  }

  private @Nullable Listed listBuilt(Built set) {
    SetAlgebra algebra = encoding.algebra;
    if (set.op().isArrow()) {
      Symbol pairs = algebra.product(set.left(), set.right());
      return common(algebra.build(Op.POWERSET, set.sort(), pairs), set);
    }
    return switch (set.op()) {
      case INTERVAL -> interval(set);
      case UNION -> union(set);
      case INTERSECTION -> intersection(set);
      case DIFFERENCE ->
          keep(set.left(), each -> Circuit.not(encoding.membership.member(each, set.right())));
      case PRODUCT -> product(set);
      case POWERSET -> subsets(set.left());
      case DOMAIN -> map(set.sort(), set.left(), Entry::first);
      case CONVERSE ->
          map(set.sort(), set.left(), entry -> new Couple(entry.second(), entry.first()));
      case INTERSECTION_OF -> common(algebra.build(Op.UNION_OF, set.sort(), set.left()), set);
      case IDENTITY, PROJECTION1, PROJECTION2 -> rows(set, algebra.universe(set.sort().source()));
      case COMPOSE -> composition(set);
      case DIRECT_PRODUCT -> {
        Listed listed = rows(set, algebra.domain(set.left()));
        yield listed != null ? listed : rows(set, algebra.domain(set.right()));
      }
      case PARALLEL_PRODUCT ->
          rows(set, algebra.product(algebra.domain(set.left()), algebra.domain(set.right())));
      default -> null;
    };
  }

  /** Whether an interval can be listed without assuming anything of its ends. */
  boolean isShort(Built interval) {
    return encoding.scope.affords(encoding.shapes.rangeOf(interval).count());
  }

  private @Nullable Listed interval(Built interval) {
    Linear least = (Linear) interval.left();
    Linear greatest = (Linear) interval.right();
    Listed.Builder members = encoding.newSet(interval.sort());
    if (isShort(interval)) {
      for (Linear each : encoding.shapes.rangeOf(interval).members()) {
        members.add(encoding.integers.within(each, least, greatest), each);
      }
      return members.build();
    }
    Range lengths = encoding.integers.rangeOf(greatest.minus(least).plus(1));
    int length = new Range(BigInteger.ONE, lengths.greatest()).count();
    if (!encoding.scope.affords(length)) {
      int shortest =
          lengths.least() == null ? 0 : new Range(BigInteger.ONE, lengths.least()).count();
      if (!encoding.scope.affords(shortest) || encoding.scope.isWide()) {
        return null;
      }
      length = shortest + encoding.scope.size();
      encoding.solver.require(encoding.integers.less(greatest, least.plus(length)));
    }
    for (int i = 0; i < length; i++) {
      members.add(encoding.integers.atMost(least.plus(i), greatest), least.plus(i));
    }
    return members.build();
  }

  private @Nullable Listed union(Built union) {
    Listed left = list(union.left());
    Listed right = left == null ? null : list(union.right());
    if (left == null || right == null) {
      return null;
    }
    Listed.Builder members = encoding.newSet(union.sort());
    return members.addAll(Circuit.TRUE, left).addAll(Circuit.TRUE, right).build();
  }

  private @Nullable Listed intersection(Built set) {
    boolean swap = set.right() instanceof Listed && !(set.left() instanceof Listed);
    Symbol first = swap ? set.right() : set.left();
    Symbol second = swap ? set.left() : set.right();
    Listed listed = common(first, second);
    listed = listed != null ? listed : common(second, first);
    if (listed == null && encoding.algebra.unfold(second) instanceof Built product) {
      if (product.op() == Op.PRODUCT) {
        listed = rows(set, product.left());
        return listed != null ? listed : columns(set, product.right());
      }
    }
    return listed;
  }

  private @Nullable Listed composition(Built set) {
    SetAlgebra algebra = encoding.algebra;
    Listed listed = rows(set, algebra.domain(set.left()));
    return listed != null ? listed : columns(set, algebra.domain(algebra.converse(set.right())));
  }

  private @Nullable Listed product(Built product) {
    Listed left = list(product.left());
    if (left != null && left.size() == 0) {
      return Listed.empty(product.sort());
    }
    Listed right = left == null ? null : list(product.right());
    if (left == null || right == null) {
      return null;
    }
    long count = (long) left.size() * right.size();
    boolean flat = Sorts.isFlat(product.sort().element());
    if (count > LARGEST_PRODUCT || !flat && !encoding.scope.affords(count / PAIRS_PER_MEMBER)) {
      return null;
    }
    Listed.Builder pairs = encoding.newSet(product.sort());
    left.entries().forEach(entry -> addRow(pairs, entry, right));
    return pairs.build();
  }

  private void addRow(Listed.Builder pairs, Entry argument, Listed images) {
    for (Entry image : images.entries()) {
      pairs.add(
          encoding.circuit.and(argument.guard(), image.guard()),
          new Couple(argument.value(), image.value()));
    }
  }

  /** Lists a relation by the images of a set that includes its domain. */
  private @Nullable Listed rows(Symbol relation, Symbol sources) {
    Listed arguments = list(sources);
    if (arguments == null) {
      return null;
    }
    Listed.Builder pairs = encoding.newSet(relation.sort());
    for (Entry argument : arguments.entries()) {
      Listed images = list(encoding.relations.images(relation, argument.value()));
      if (images == null) {
        return null;
      }
      addRow(pairs, argument, images);
    }
    return pairs.build();
  }

  private @Nullable Listed columns(Symbol relation, Symbol targets) {
    Listed reversed = rows(encoding.algebra.converse(relation), targets);
    return reversed == null ? null : list(encoding.algebra.converse(reversed));
  }

  private @Nullable Listed subsets(Symbol base) {
    Listed members = list(base);
    if (members == null || !encoding.scope.affords(1L << Math.min(members.size(), Integer.SIZE))) {
      return null;
    }
    Listed.Builder subsets = encoding.newSet(Sort.set(base.sort()));
    for (int mask = 0; mask < 1 << members.size(); mask++) {
      Listed.Builder subset = encoding.newSet(base.sort());
      int possible = Circuit.TRUE;
      for (int i = 0; i < members.size(); i++) {
        if ((mask >> i & 1) != 0) {
          subset.add(Circuit.TRUE, members.entries().get(i).value());
          possible = encoding.circuit.and(possible, members.entries().get(i).guard());
        }
      }
      subsets.add(possible, subset.build());
    }
    return subsets.build();
  }

  private @Nullable Listed common(Symbol source, Symbol other) {
    return keep(source, each -> encoding.membership.member(each, other));
  }

  private @Nullable Listed keep(Symbol source, ToIntFunction<Symbol> test) {
    Listed members = list(source);
    if (members == null) {
      return null;
    }
    Listed.Builder kept = encoding.newSet(source.sort());
    for (Entry entry : members.entries()) {
      kept.add(encoding.circuit.and(entry.guard(), test.applyAsInt(entry.value())), entry.value());
    }
    return kept.build();
  }

  private @Nullable Listed map(Sort sort, Symbol source, Function<Entry, Symbol> image) {
    Listed members = list(source);
    if (members == null) {
      return null;
    }
    Listed.Builder images = encoding.newSet(sort);
    members.entries().forEach(entry -> images.add(entry.guard(), image.apply(entry)));
    return images.build();
  }
}
