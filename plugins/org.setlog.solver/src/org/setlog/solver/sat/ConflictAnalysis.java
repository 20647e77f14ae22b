package org.setlog.solver.sat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Derives a clause from a conflict, and the origins that a refutation rests on. */
final class ConflictAnalysis {
  private final Assignment assignment;
  private final VariableOrder order;
  private int[] marks = new int[0];
  private int mark;

  ConflictAnalysis(Assignment assignment, VariableOrder order) {
    this.assignment = assignment;
    this.order = order;
  }

  /**
   * Resolves up to the first unique implication point. The conflict must have a literal of the
   * current level, which is not 0; the result has exactly one.
   */
  Clause learn(Clause conflict, Theory theory) {
    clearMarks();
    List<Clause> antecedents = new ArrayList<>();
    IntList facts = new IntList();
    IntList learnt = new IntList();
    int open = 0;
    int position = assignment.trail.size();
    Clause clause = conflict;
    while (true) {
      antecedents.add(clause);
      for (int literal : clause.literals) {
        if (markIfNew(literal)) {
          int level = assignment.levelOf(literal);
          if (level == 0) {
            facts.add(Literals.not(literal));
            continue;
          }
          order.bump(Literals.variable(literal));
          if (level == assignment.level()) {
            open++;
          } else {
            learnt.add(literal);
          }
        }
      }
      do {
        position--;
      } while (!isMarked(assignment.trail.get(position)));
      int pivot = assignment.trail.get(position);
      if (--open == 0) {
        dropImplied(learnt, antecedents);
        learnt.add(Literals.not(pivot));
        order.decay();
        return new Clause(new Origin.Resolution(antecedents, facts.toArray()), learnt.toArray());
      }
      clause = assignment.reasonOf(pivot, theory);
    }
  }

  private void dropImplied(IntList learnt, List<Clause> antecedents) {
    int kept = 0;
    for (int i = 0; i < learnt.size(); i++) {
      int literal = learnt.get(i);
      Clause reason = assignment.knownReasonOf(literal);
      if (reason != null && isMarked(reason)) {
        antecedents.add(reason);
      } else {
        learnt.set(kept++, literal);
      }
    }
    learnt.truncate(kept);
  }

  /** The origins, other than resolution, behind a clause that is false without any decision. */
  List<Origin> leaves(Clause conflict, Theory theory) {
    clearMarks();
    List<Origin> leaves = new ArrayList<>();
    Set<Clause> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Clause> clauses = new ArrayDeque<>();
    IntList facts = new IntList();
    Clause falsified = conflict;
    while (falsified != null) {
      clauses.push(falsified);
      for (int literal : falsified.literals) {
        if (assignment.isFalse(literal)) {
          facts.add(Literals.not(literal));
        }
      }
      while (!clauses.isEmpty()) {
        Clause clause = clauses.pop();
        if (!seen.add(clause)) {
          continue;
        }
        if (clause.origin() instanceof Origin.Resolution resolution) {
          resolution.antecedents().forEach(clauses::push);
          Arrays.stream(resolution.facts()).forEach(facts::add);
        } else {
          leaves.add(clause.origin());
        }
      }
      falsified = reasonOfNewFact(facts, theory);
    }
    return leaves;
  }

  private @Nullable Clause reasonOfNewFact(IntList facts, Theory theory) {
    while (facts.size() > 0) {
      int fact = facts.removeLast();
      if (markIfNew(fact)) {
        return assignment.reasonOf(fact, theory);
      }
    }
    return null;
  }

  private void clearMarks() {
    if (marks.length < assignment.variables()) {
      marks = new int[2 * assignment.variables()];
    }
    mark++;
  }

  private boolean isMarked(Clause clause) {
    for (int literal : clause.literals) {
      if (!isMarked(literal)) {
        return false;
      }
    }
    return true;
  }

  private boolean isMarked(int literal) {
    return marks[Literals.variable(literal)] == mark;
  }

  private boolean markIfNew(int literal) {
    boolean fresh = !isMarked(literal);
    marks[Literals.variable(literal)] = mark;
    return fresh;
  }
}
