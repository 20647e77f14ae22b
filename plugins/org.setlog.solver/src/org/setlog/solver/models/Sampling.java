package org.setlog.solver.models;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.setlog.logic.Op;
import org.setlog.solver.models.Symbol.Built;
import org.setlog.solver.models.Symbol.Couple;
import org.setlog.solver.models.Symbol.Filtered;
import org.setlog.solver.models.Symbol.Guarded;

/**
 * Stands in for a set that cannot be listed with a few telling members and one free member. A claim
 * about all members can then be false only with a real witness, but true without being so; the
 * evaluator has the last word.
 */
final class Sampling {
  private static final int MOST_POINTS = 12;
  private static final int MOST_PAIRS = 256;

  private final Encoding encoding;

  /** The integers at which an unknown set or function departs from its default. */
  private final Set<Linear> exceptions = new LinkedHashSet<>();

  private final Set<Symbol> numbers = new LinkedHashSet<>();

  Sampling(Encoding encoding) {
    this.encoding = encoding;
  }

  void noteException(Symbol value) {
    if (value instanceof Couple pair) {
      noteException(pair.first());
      noteException(pair.second());
    } else if (value instanceof Linear number) {
      exceptions.add(number);
    }
  }

  void noteConstant(Linear value) {
    numbers.add(value);
  }

  /** All members if they can be listed, and otherwise samples and a free member. */
  Listed members(Symbol set) {
    Listed listed = encoding.listing.list(set);
    if (listed != null) {
      return listed;
    }
    Set<Symbol> points = points(set);
    points.add(encoding.shapes.fresh(set));
    Listed.Builder members = encoding.newSet(set.sort());
    points.forEach(point -> members.add(encoding.membership.member(point, set), point));
    return members.build();
  }

  /** Values, not all of them members, at which a claim about the members is likely to fail. */
  Set<Symbol> points(Symbol whole) {
    Set<Symbol> points = new LinkedHashSet<>();
    Listed listed = encoding.listing.list(whole);
    Symbol set = encoding.algebra.unfold(whole);
    if (listed == null && set instanceof Filtered filtered) {
      listed = encoding.binders.sample(filtered);
    }
    if (listed != null) {
      listed.entries().forEach(entry -> points.add(entry.value()));
    } else if (set instanceof Guarded guarded) {
      points.addAll(points(guarded.set()));
    } else {
      addPoints((Built) set, points);
    }
    return points;
  }

  private void addPoints(Built set, Set<Symbol> points) {
    switch (set.op()) {
      case UNIVERSE, NATURALS, NATURALS1 -> addIntegers(points);
      case INTERVAL -> {
        points.addAll(set.operands());
        addIntegers(points);
      }
      case UNION, INTERSECTION, DIFFERENCE -> {
        points.addAll(points(set.left()));
        for (Symbol point : points(set.right())) {
          points.add(point);
          if (set.op() == Op.DIFFERENCE && point instanceof Linear number) {
            points.addAll(List.of(number.plus(-1), number.plus(1)));
          }
        }
      }
      case PRODUCT -> addPairs(points(set.left()), first -> points(set.right()), points);
      case DOMAIN -> points(set.left()).forEach(pair -> points.add(((Couple) pair).first()));
      case CONVERSE -> {
        for (Symbol point : points(set.left())) {
          points.add(new Couple(((Couple) point).second(), ((Couple) point).first()));
        }
      }
      case POWERSET -> {
        points.add(encoding.algebra.nullary(Op.EMPTY, set.left().sort()));
        points.add(set.left());
        points(set.left()).stream()
            .limit(MOST_POINTS)
            .forEach(point -> points.add(encoding.algebra.singleton(point)));
      }
      default -> addOtherPoints(set, points);
    }
  }

  private void addOtherPoints(Built set, Set<Symbol> points) {
    SetAlgebra algebra = encoding.algebra;
    if (set.op().isArrow()) {
      points.add(algebra.nullary(Op.EMPTY, set.sort().element()));
      points(set.right()).stream()
          .limit(2)
          .forEach(image -> points.add(algebra.product(set.left(), algebra.singleton(image))));
    } else if (set.op() == Op.INTERSECTION_OF) {
      points.addAll(points(algebra.universe(set.sort().element())));
    } else {
      addPairs(
          points(algebra.universe(set.sort().source())),
          first -> points(encoding.relations.images(set, first)),
          points);
    }
  }

  private static void addPairs(
      Set<Symbol> firsts, Function<Symbol, Set<Symbol>> seconds, Set<Symbol> points) {
    for (Symbol first : firsts) {
      seconds.apply(first).stream()
          .limit(Math.max(1, MOST_PAIRS / firsts.size()))
          .forEach(second -> points.add(new Couple(first, second)));
    }
  }

  private void addIntegers(Set<Symbol> points) {
    LongStream.of(0, 1, -1).forEach(number -> points.add(Linear.of(number)));
    int limit = MOST_POINTS + encoding.scope.size();
    // Next to the last of a run of exceptions, the default shows.
    exceptions.stream()
        .limit(limit)
        .forEach(each -> points.addAll(List.of(each, each.plus(1), each.plus(-1))));
    numbers.stream().skip(Math.max(0, numbers.size() - limit)).forEach(points::add);
  }
}
