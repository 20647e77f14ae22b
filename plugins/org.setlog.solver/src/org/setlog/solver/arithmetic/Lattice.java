package org.setlog.solver.arithmetic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A change of coordinates that maps integer points to integer points, both ways. It is built row by
 * row, as a Hermite form is, so that the rows given so far depend on the pinned coordinates only.
 * Coordinates are numbered like the variables that they start as.
 */
final class Lattice {
  private final Tableau tableau;

  /** Each coordinate over the variables. */
  private final Map<Integer, Row> coordinates = new TreeMap<>();

  /** Each variable over the coordinates. */
  private final Map<Integer, Row> variables = new TreeMap<>();

  private final BitSet pinned = new BitSet();

  Lattice(Tableau tableau, List<Variable> originals) {
    this.tableau = tableau;
    for (Variable variable : originals) {
      coordinates.put(variable.index, variable.definition);
      variables.put(variable.index, variable.definition);
    }
  }

  /** A coordinate over the variables. */
  Row coordinate(int index) {
    return coordinates.get(index);
  }

  /** Rewrites a row over the variables as one over the coordinates. */
  Row express(Row row) {
    Row result = Row.EMPTY;
    for (int i = 0; i < row.size(); i++) {
      result = result.plus(row.coefficient(i), variables.get(row.variable(i)));
    }
    tableau.spend(row.size());
    return result;
  }

  /** Makes the row depend on pinned coordinates only; returns the newly pinned one, or −1. */
  int pin(Row row) {
    while (true) {
      Row current = express(row);
      List<Integer> loose = new ArrayList<>();
      int least = -1;
      for (int i = 0; i < current.size(); i++) {
        if (!pinned.get(current.variable(i))) {
          loose.add(i);
          if (least < 0
              || current.coefficient(i).abs().compareTo(current.coefficient(least).abs()) < 0) {
            least = i;
          }
        }
      }
      if (least < 0) {
        return -1;
      }
      int kept = current.variable(least);
      if (loose.size() == 1) {
        pinned.set(kept);
        return kept;
      }
      Row quotients = Row.EMPTY;
      for (int position : loose) {
        if (position != least) {
          Rational ratio = current.coefficient(position).divide(current.coefficient(least));
          quotients = quotients.plus(nearest(ratio), Row.unit(current.variable(position)));
        }
      }
      shear(kept, quotients);
    }
  }

  /** One step of Euclid's algorithm: adds multiples of other coordinates to one. */
  private void shear(int target, Row multiples) {
    Row sheared = coordinate(target);
    for (int i = 0; i < multiples.size(); i++) {
      sheared = sheared.plus(multiples.coefficient(i), coordinate(multiples.variable(i)));
    }
    coordinates.put(target, sheared);
    variables.replaceAll((index, row) -> row.plus(row.coefficientOf(target).negate(), multiples));
    tableau.spend(multiples.size() + variables.size() / 8);
  }

  /** The integer point whose coordinates are nearest to those of a rational point. */
  Map<Integer, Rational> round(Map<Integer, Rational> point) {
    Map<Integer, Rational> rounded = new TreeMap<>();
    coordinates.forEach((index, row) -> rounded.put(index, nearest(valueAt(row, point))));
    Map<Integer, Rational> result = new TreeMap<>();
    variables.forEach((index, row) -> result.put(index, valueAt(row, rounded)));
    tableau.spend(variables.size());
    return result;
  }

  static Rational valueAt(Row row, Map<Integer, Rational> point) {
    Rational total = Rational.ZERO;
    for (int i = 0; i < row.size(); i++) {
      total = total.add(row.coefficient(i).multiply(point.get(row.variable(i))));
    }
    return total;
  }

  private static Rational nearest(Rational value) {
    return value.isInteger()
        ? value
        : Rational.of(value.add(Rational.ONE.divide(Rational.of(2))).floor());
  }
}
