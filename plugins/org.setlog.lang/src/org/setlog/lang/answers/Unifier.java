package org.setlog.lang.answers;

import java.util.List;
import org.setlog.lang.answers.Term.Struct;
import org.setlog.lang.answers.Term.Var;

/** Equality: syntactic on free terms, extensional on sets. What branches goes on the agenda. */
final class Unifier {
  private final Machine machine;

  Unifier(Machine machine) {
    this.machine = machine;
  }

  boolean unify(Term first, Term second) {
    Term left = machine.normal(first);
    Term right = machine.normal(second);
    while (left != right) {
      if (left instanceof Var a) {
        return right instanceof Var b && b.age > a.age ? machine.bind(b, a) : bind(a, right);
      }
      if (right instanceof Var b) {
        return bind(b, left);
      }
      if (left instanceof Struct a
          && right instanceof Struct b
          && !Terms.isSet(a)
          && !Terms.isSet(b)) {
        if (!a.is(b.name, b.args.length)) {
          return false;
        }
        for (int i = 0; i < a.args.length - 1; i++) {
          if (!unify(a.args[i], b.args[i])) {
            return false;
          }
        }
        left = a.last().resolved();
        right = b.last().resolved();
      } else if (Terms.isSet(left)
          && Terms.isSet(right)
          && (left instanceof Struct || right instanceof Struct)) {
        Term a = left;
        Term b = right;
        return machine.then(() -> sets(machine.normal(a), machine.normal(b)));
      } else {
        return Terms.identical(left, right);
      }
    }
    return true;
  }

  private boolean bind(Var variable, Term term) {
    if (!(term instanceof Struct struct)
        || struct.value != null
        || !Terms.variables(term).contains(variable)) {
      return machine.bind(variable, term);
    }
    // X = {t/X} only says that t is a member; any other cycle has no finite solution.
    Terms.Listed set = Terms.listed(term);
    return set.tail() == variable
        && set.members().stream().noneMatch(member -> Terms.variables(member).contains(variable))
        && machine.bind(variable, Terms.chain(Term.WITH, set.members(), freshSet()));
  }

  private Var freshSet() {
    Var set = machine.fresh();
    set.sort = Term.Sort.SET;
    return set;
  }

  private boolean sets(Term left, Term right) {
    if (Terms.identical(left, right)) {
      return true;
    }
    if (left instanceof Members ground) {
      return !(right instanceof Members) && cover(Terms.listed(right), 0, ground, ground);
    }
    if (right instanceof Members ground) {
      return cover(Terms.listed(left), 0, ground, ground);
    }
    Terms.Listed a = Terms.listed(left);
    Terms.Listed b = Terms.listed(right);
    if (a.tail() == b.tail()) {
      a.members().forEach(member -> machine.post(Terms.goal("in", member, right)));
      b.members().forEach(member -> machine.post(Terms.goal("in", member, left)));
      return true;
    }
    if (a.tail() instanceof Members && b.tail() instanceof Members) {
      return machine.post(
          Terms.and(Terms.goal("subset", left, right), Terms.goal("subset", right, left)));
    }
    return machine.post(Terms.goal("$unify", left, right));
  }

  /**
   * Gives each listed member a value in the ground set; the tail must supply those still missing.
   */
  private boolean cover(Terms.Listed set, int index, Members whole, Members missing) {
    int remaining = set.members().size() - index;
    Term tail = machine.normal(set.tail());
    if (tail instanceof Members closed && missing.size() > remaining + closed.size()) {
      return false;
    }
    if (remaining > 0) {
      Term member = set.members().get(index);
      machine.then(() -> cover(set, index + 1, whole, missing.without(machine.normal(member))));
      return machine.goals.membership.choose(member, whole);
    }
    if (!(tail instanceof Var)) {
      return machine.post(
          Terms.and(Terms.goal("subset", missing, tail), Terms.goal("subset", tail, whole)));
    }
    List<Term> listed = set.members().stream().map(machine::normal).toList();
    return extend(tail, missing, Members.of(listed));
  }

  /** The tail is the required members and any of the optional ones. */
  private boolean extend(Term tail, Members required, Members optional) {
    for (Members rest = optional; !rest.isEmpty(); rest = rest.rest()) {
      Members from = rest;
      machine.otherwise(() -> extend(tail, required.with(from.first()), from.rest()));
    }
    return unify(tail, required);
  }
}
