package org.setlog.solver.sat;

import java.util.Arrays;

/** Ranks variables by their part in recent conflicts, and remembers their last values. */
final class VariableOrder {
  private static final double GROWTH = 1 / 0.95;
  private static final double CEILING = 1e100;
  private static final int ABSENT = -1;

  private final IntList heap = new IntList();
  private final IntList places = new IntList();
  private final IntList phases = new IntList();
  private double[] activities = new double[64];
  private double increment = 1;

  void add(int variable) {
    if (variable == activities.length) {
      activities = Arrays.copyOf(activities, 2 * variable);
    }
    places.add(ABSENT);
    phases.add(0);
    release(Literals.not(Literals.positive(variable)));
  }

  /** Offers the literal's variable for decisions again, and prefers this literal. */
  void release(int literal) {
    int variable = Literals.variable(literal);
    phases.set(variable, literal);
    if (places.get(variable) == ABSENT) {
      heap.add(variable);
      raise(variable, heap.size() - 1);
    }
  }

  double activity(int variable) {
    return activities[variable];
  }

  int phase(int variable) {
    return phases.get(variable);
  }

  void bump(int variable) {
    activities[variable] += increment;
    if (places.get(variable) != ABSENT) {
      raise(variable, places.get(variable));
    }
  }

  void decay() {
    increment *= GROWTH;
    if (increment > CEILING) {
      for (int variable = 0; variable < places.size(); variable++) {
        activities[variable] /= CEILING;
      }
      increment /= CEILING;
    }
  }

  /** The preferred literal of the most active unassigned variable, or {@link Theory#DONE}. */
  int best(Assignment assignment) {
    while (heap.size() > 0) {
      int literal = phases.get(heap.get(0));
      if (!assignment.isTrue(literal) && !assignment.isFalse(literal)) {
        return literal;
      }
      places.set(heap.get(0), ABSENT);
      int last = heap.removeLast();
      if (heap.size() > 0) {
        lower(last);
      }
    }
    return Theory.DONE;
  }

  private boolean precedes(int first, int second) {
    return activities[first] > activities[second]
        || activities[first] == activities[second] && first < second;
  }

  private void raise(int variable, int start) {
    int place = start;
    while (place > 0 && precedes(variable, heap.get((place - 1) / 2))) {
      put(heap.get((place - 1) / 2), place);
      place = (place - 1) / 2;
    }
    put(variable, place);
  }

  private void lower(int variable) {
    int place = 0;
    for (int child = 1; child < heap.size(); child = 2 * place + 1) {
      boolean right = child + 1 < heap.size() && precedes(heap.get(child + 1), heap.get(child));
      int best = right ? child + 1 : child;
      if (!precedes(heap.get(best), variable)) {
        break;
      }
      put(heap.get(best), place);
      place = best;
    }
    put(variable, place);
  }

  private void put(int variable, int place) {
    heap.set(place, variable);
    places.set(variable, place);
  }
}
