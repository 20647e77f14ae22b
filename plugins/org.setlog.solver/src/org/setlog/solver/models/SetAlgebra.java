package org.setlog.solver.models;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.solver.models.Listed.Entry;
import org.setlog.solver.models.Symbol.Built;
import org.setlog.solver.models.Symbol.Guarded;

/** Builds sets without working them out, and reduces the derived operators to a few. */
final class SetAlgebra {
  private record Nullary(Op op, Sort sort) {}

  private final Encoding encoding;
  private final Map<Nullary, Symbol> nullaries = new HashMap<>();

  SetAlgebra(Encoding encoding) {
    this.encoding = encoding;
  }

  static boolean is(Symbol set, Op op) {
    return set instanceof Built built && built.op() == op;
  }

  static boolean isKnownEmpty(Symbol set) {
    return set instanceof Listed listed && listed.size() == 0;
  }

  Symbol nullary(Op op, Sort sort) {
    return nullaries.computeIfAbsent(
        new Nullary(op, sort),
        key -> op == Op.EMPTY ? Listed.empty(sort) : new Built(op, sort, List.of()));
  }

  Symbol universe(Sort element) {
    return nullary(Op.UNIVERSE, Sort.set(element));
  }

  Symbol build(Op op, Sort sort, Symbol operand) {
    return encoding.symbol(op, operand, null, () -> new Built(op, sort, List.of(operand)));
  }

  Symbol build(Op op, Sort sort, Symbol left, Symbol right) {
    return encoding.symbol(op, left, right, () -> new Built(op, sort, List.of(left, right)));
  }

  /** An operator whose result has the sort of its operands. */
  Symbol combine(Op op, Symbol left, Symbol right) {
    if (isKnownEmpty(right)) {
      return op == Op.INTERSECTION ? right : left;
    }
    if (isKnownEmpty(left)) {
      return op == Op.UNION || op == Op.OVERRIDE ? right : left;
    }
    return op == Op.INTERSECTION && is(right, Op.UNIVERSE)
        ? left
        : build(op, left.sort(), left, right);
  }

  Symbol product(Symbol left, Symbol right) {
    return build(
        Op.PRODUCT, Sort.relation(left.sort().element(), right.sort().element()), left, right);
  }

  Symbol interval(Linear least, Linear greatest) {
    return build(Op.INTERVAL, Sort.set(Sort.INTEGER), least, greatest);
  }

  Symbol domain(Symbol relation) {
    return build(Op.DOMAIN, Sort.set(relation.sort().source()), relation);
  }

  Symbol converse(Symbol relation) {
    if (is(relation, Op.CONVERSE)) {
      return ((Built) relation).left();
    }
    Sort sort = relation.sort();
    return build(Op.CONVERSE, Sort.relation(sort.target(), sort.source()), relation);
  }

  Symbol singleton(Symbol member) {
    return encoding.symbol(
        Op.ENUMERATION,
        member,
        null,
        () -> encoding.newSet(Sort.set(member.sort())).add(Circuit.TRUE, member).build());
  }

  Symbol guarded(int guard, Symbol set) {
    if (guard == Circuit.FALSE) {
      return nullary(Op.EMPTY, set.sort());
    }
    return guard == Circuit.TRUE || isKnownEmpty(set) ? set : new Guarded(guard, set);
  }

  /** The union of the sets whose guards hold. */
  Symbol unionOf(Sort sort, List<Entry> sets) {
    Listed.Builder listed = encoding.newSet(sort);
    Symbol rest = nullary(Op.EMPTY, sort);
    for (Entry entry : sets) {
      if (entry.value() instanceof Listed part) {
        listed.addAll(entry.guard(), part);
      } else {
        rest = combine(Op.UNION, rest, guarded(entry.guard(), entry.value()));
      }
    }
    return combine(Op.UNION, rest, listed.build());
  }

  /** The same set with a basic operator on top. */
  Symbol unfold(Symbol set) {
    if (!(set instanceof Built built)) {
      return set;
    }
    return switch (built.op()) {
      case UNIVERSE -> unfoldUniverse(built);
      case DOMAIN_RESTRICT -> bySource(Op.INTERSECTION, built.right(), built.left());
      case DOMAIN_SUBTRACT -> bySource(Op.DIFFERENCE, built.right(), built.left());
      case RANGE_RESTRICT -> byTarget(Op.INTERSECTION, built.left(), built.right());
      case RANGE_SUBTRACT -> byTarget(Op.DIFFERENCE, built.left(), built.right());
      case OVERRIDE ->
          build(
              Op.UNION,
              set.sort(),
              bySource(Op.DIFFERENCE, built.left(), domain(built.right())),
              built.right());
      case RANGE -> domain(converse(built.left()));
      case IMAGE -> unfoldImage(built);
      case POWERSET1 ->
          build(
              Op.DIFFERENCE,
              set.sort(),
              build(Op.POWERSET, set.sort(), built.left()),
              singleton(nullary(Op.EMPTY, built.left().sort())));
      case UNION_OF ->
          unfold(
              encoding.symbol(
                  "unfolded",
                  set,
                  null,
                  () -> unionOf(set.sort(), encoding.sampling.members(built.left()).entries())));
      case CONVERSE -> unfoldConverse(built);
      default -> set;
    };
  }

  private Symbol unfoldUniverse(Built universe) {
    Sort element = universe.sort().element();
    return switch (element.kind()) {
      case INTEGER -> universe;
      case PAIR -> product(universe(element.first()), universe(element.second()));
      case SET -> build(Op.POWERSET, universe.sort(), universe(element.element()));
      default -> encoding.carriers.universe(element);
    };
  }

  private Symbol unfoldImage(Built image) {
    if (!(image.right() instanceof Listed arguments)) {
      return domain(converse(bySource(Op.INTERSECTION, image.left(), image.right())));
    }
    return unfold(
        encoding.symbol(
            "unfolded",
            image,
            null,
            () -> encoding.relations.imagesOfAll(image.left(), arguments)));
  }

  private Symbol unfoldConverse(Built converse) {
    Symbol relation = unfold(converse.left());
    if (relation instanceof Guarded guarded) {
      return new Guarded(guarded.guard(), converse(guarded.set()));
    }
    if (!(relation instanceof Built built)) {
      return converse(relation);
    }
    Sort sort = converse.sort();
    return switch (built.op()) {
      case UNION, INTERSECTION, DIFFERENCE, PARALLEL_PRODUCT ->
          build(built.op(), sort, converse(built.left()), converse(built.right()));
      case COMPOSE -> build(Op.COMPOSE, sort, converse(built.right()), converse(built.left()));
      case PRODUCT -> product(built.right(), built.left());
      case IDENTITY -> built;
      case SUCCESSOR -> nullary(Op.PREDECESSOR, sort);
      case PREDECESSOR -> nullary(Op.SUCCESSOR, sort);
      case CONVERSE -> unfold(built.left());
      default -> converse(relation);
    };
  }

  private Symbol bySource(Op op, Symbol relation, Symbol sources) {
    Sort sort = relation.sort();
    return build(op, sort, relation, product(sources, universe(sort.target())));
  }

  private Symbol byTarget(Op op, Symbol relation, Symbol targets) {
    Sort sort = relation.sort();
    return build(op, sort, relation, product(universe(sort.source()), targets));
  }
}
