package org.setlog.logic.random;

import static org.setlog.logic.random.Extent.first;
import static org.setlog.logic.random.Extent.number;
import static org.setlog.logic.random.Extent.pair;
import static org.setlog.logic.random.Extent.second;

import java.math.BigInteger;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.values.FiniteSet;

/** The operators that build sets from sets, written as directly as possible. */
final class NaiveSets {
  private NaiveSets() {}

  static Extent nullary(Op op, Extent universe) {
    return universe.where(
        x ->
            switch (op) {
              case UNIVERSE -> true;
              case NATURALS -> number(x).signum() >= 0;
              case NATURALS1 -> number(x).signum() > 0;
              case IDENTITY -> first(x).equals(second(x));
              case PROJECTION1 -> first(first(x)).equals(second(x));
              case PROJECTION2 -> second(first(x)).equals(second(x));
              case SUCCESSOR -> number(second(x)).subtract(number(first(x))).equals(BigInteger.ONE);
              case PREDECESSOR ->
                  number(first(x)).subtract(number(second(x))).equals(BigInteger.ONE);
              default -> throw new IllegalArgumentException(op.name());
            });
  }

  static Extent unary(Op op, Extent a, Sort element) {
    return switch (op) {
      case POWERSET -> a.subsets(element);
      case POWERSET1 -> a.subsets(element).where(set -> ((FiniteSet) set).size() > 0);
      case UNION_OF ->
          Extent.of(a.list().stream().flatMap(s -> ((FiniteSet) s).members().stream()));
      case DOMAIN -> a.map(Extent::first);
      case RANGE -> a.map(Extent::second);
      case CONVERSE -> a.map(p -> pair(second(p), first(p)));
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  static Extent binary(Op op, Extent a, Extent b, Sort element) {
    return switch (op) {
      case UNION -> a.union(b);
      case INTERSECTION -> a.where(b::has);
      case DIFFERENCE -> a.where(x -> !b.has(x));
      case PRODUCT -> a.times(b);
      case IMAGE -> a.where(p -> b.has(first(p))).map(Extent::second);
      case COMPOSE ->
          a.times(b)
              .where(p -> second(first(p)).equals(first(second(p))))
              .map(p -> pair(first(first(p)), second(second(p))));
      case OVERRIDE -> {
        Extent domain = b.map(Extent::first);
        yield a.where(p -> !domain.has(first(p))).union(b);
      }
      case DOMAIN_RESTRICT -> b.where(p -> a.has(first(p)));
      case DOMAIN_SUBTRACT -> b.where(p -> !a.has(first(p)));
      case RANGE_RESTRICT -> a.where(p -> b.has(second(p)));
      case RANGE_SUBTRACT -> a.where(p -> !b.has(second(p)));
      case DIRECT_PRODUCT ->
          a.times(b)
              .where(p -> first(first(p)).equals(first(second(p))))
              .map(p -> pair(first(first(p)), pair(second(first(p)), second(second(p)))));
      case PARALLEL_PRODUCT ->
          a.times(b)
              .map(
                  p ->
                      pair(
                          pair(first(first(p)), first(second(p))),
                          pair(second(first(p)), second(second(p)))));
      default -> a.times(b).subsets(element.element()).where(r -> fits(op, (FiniteSet) r, a, b));
    };
  }

  /** Goes by the arrow's name, so that a slip in {@link Op}'s own table would show. */
  private static boolean fits(Op arrow, FiniteSet relation, Extent source, Extent target) {
    String name = arrow == Op.BIJECTIONS ? "TOTAL_INJECTIONS_SURJECTIONS" : arrow.name();
    Extent pairs = Extent.of(relation.members());
    Extent domain = pairs.map(Extent::first);
    Extent range = pairs.map(Extent::second);
    return (name.endsWith("RELATIONS") || domain.list().size() == relation.size())
        && (!name.contains("INJECT") || range.list().size() == relation.size())
        && (!name.contains("TOTAL") || source.list().stream().allMatch(domain::has))
        && (!name.contains("SURJECT") || target.list().stream().allMatch(range::has));
  }
}
