package org.setlog.logic.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Op;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.SymbolicSet;
import org.setlog.logic.values.Value;

/** Decides membership, inclusion, equality and the other atoms, listing no set that it need not. */
final class SetAtoms {
  private static final int LARGE_PRODUCT = 256;

  private final Interpreter interpreter;

  /** For each set, the atom that says that the innermost variable is in it. */
  private final Map<Term, Term> membershipTests = new HashMap<>();

  SetAtoms(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  boolean holds(Term atom, Environment scope) {
    Term head = atom.argument(0);
    return switch (atom.op()) {
      case MEMBER -> contains(atom.argument(1), interpreter.value(head, scope), scope);
      case EQUAL -> areEqual(atom, scope);
      case SUBSET -> isSubset(atom, scope);
      case FINITE -> isFinite(atom, scope);
      case FUNCTIONAL -> isFunctional(atom, scope);
      case PARTITION -> isPartition(atom, scope);
      case DISTINCT -> areDistinct(atom, scope);
      default -> throw new IllegalArgumentException(atom + " is no atom");
    };
  }

  boolean contains(Term set, Value member, Environment scope) {
    interpreter.budget().spend(1);
    if (!set.op().buildsSet()) {
      return contains(interpreter.value(set, scope), member);
    }
    return switch (set.op()) {
      case UNIVERSE -> true;
      case NATURALS -> ((Value.Int) member).value().signum() >= 0;
      case PRODUCT ->
          !Undecided.either(
              () -> !contains(set.argument(0), ((Value.Pair) member).first(), scope),
              () -> !contains(set.argument(1), ((Value.Pair) member).second(), scope));
      case DOMAIN -> {
        FiniteSet relation = member.isExplicit() ? listed(set.argument(0), scope) : null;
        yield relation == null
            ? containsByDefinition(set, member, scope)
            : !relation.imagesOf(member).isEmpty();
      }
      default -> {
        FiniteSet listed = isWorthListing(set) ? listed(set, scope) : null;
        yield listed == null ? containsByDefinition(set, member, scope) : contains(listed, member);
      }
    };
  }

  private boolean contains(Value set, Value member) {
    if (set instanceof FiniteSet finite) {
      return member.isExplicit()
          ? finite.contains(member)
          : Undecided.any(finite.members(), other -> areEqual(member, other));
    }
    return contains(set.toTerm(), member, Environment.EMPTY);
  }

  /** Whether a membership test would have to search, so that listing the set costs no more. */
  static boolean isWorthListing(Term set) {
    return switch (set.op()) {
      case ENUMERATION, DOMAIN, RANGE, IMAGE, COMPOSE, UNION_OF, INTERSECTION_OF -> true;
      default -> !set.op().buildsSet();
    };
  }

  private boolean containsByDefinition(Term set, Value member, Environment scope) {
    Term test =
        membershipTests.computeIfAbsent(
            set, key -> Formulas.in(Term.bound(0, member.sort()), Substitution.shift(key, 1)));
    return interpreter.holdsByDefinition(test, scope.push(member));
  }

  boolean areEqual(Value left, Value right) {
    if (left.isExplicit() && right.isExplicit()) {
      return left.equals(right);
    }
    return interpreter.holdsByDefinition(
        Formulas.equal(left.toTerm(), right.toTerm()), Environment.EMPTY);
  }

  private boolean areEqual(Term atom, Environment scope) {
    Term left = atom.argument(0);
    Term right = atom.argument(1);
    if (!left.sort().isSet()) {
      return areEqual(interpreter.value(left, scope), interpreter.value(right, scope));
    }
    FiniteSet one = listed(left, scope);
    FiniteSet other = one == null ? null : listed(right, scope);
    return other != null
        ? other.equals(one)
        : interpreter.holdsByDefinition(spelt(atom, scope), scope);
  }

  /** The atom with names of symbolic sets replaced by the descriptions, whose shapes may match. */
  private Term spelt(Term atom, Environment scope) {
    Term[] arguments = new Term[atom.arity()];
    for (int i = 0; i < arguments.length; i++) {
      Term set = atom.argument(i);
      arguments[i] =
          !set.op().buildsSet() && interpreter.value(set, scope) instanceof SymbolicSet symbolic
              ? symbolic.description()
              : set;
    }
    return atom.withArguments(arguments);
  }

  private boolean isSubset(Term atom, Environment scope) {
    Term right = atom.argument(1);
    if (right.is(Op.UNIVERSE)) {
      return true;
    }
    FiniteSet members =
        isLargeProduct(atom.argument(0), scope) ? null : listed(atom.argument(0), scope);
    if (members == null) {
      return interpreter.holdsByDefinition(spelt(atom, scope), scope);
    }
    FiniteSet listed = members.size() > 1 && isWorthListing(right) ? listed(right, scope) : null;
    interpreter.budget().spend(members.size());
    return !Undecided.any(
        members.members(),
        member -> !(listed != null ? listed.contains(member) : contains(right, member, scope)));
  }

  private boolean isLargeProduct(Term set, Environment scope) {
    if (!set.is(Op.PRODUCT)) {
      return false;
    }
    FiniteSet left = listed(set.argument(0), scope);
    FiniteSet right = listed(set.argument(1), scope);
    return left == null || right == null || (long) left.size() * right.size() > LARGE_PRODUCT;
  }

  private boolean isFinite(Term atom, Environment scope) {
    Term set = atom.argument(0);
    if (interpreter.isFinite(set.sort()) || listed(set, scope) != null) {
      return true;
    }
    Term definition = interpreter.definition(spelt(atom, scope));
    if (definition != null) {
      return interpreter.holds(definition, scope);
    }
    if (set.sort().element().isSet() && hasFiniteParts(spelt(atom, scope).argument(0), scope)) {
      return true;
    }
    // Undecided unless every member is found.
    interpreter.listing().members(set, scope);
    return true;
  }

  /** Whether the set of sets is built from finite sets in a way that keeps it finite. */
  private boolean hasFiniteParts(Term family, Environment scope) {
    Predicate<Term> finite = part -> isKnownFinite(part, scope);
    return switch (family.op()) {
      case INTERSECTION -> family.arguments().stream().anyMatch(finite);
      case DIFFERENCE -> finite.test(family.argument(0));
      default ->
          family.is(Op.UNION) || family.op().isArrow()
              ? family.arguments().stream().allMatch(finite)
              : finite.test(Term.of(Op.UNION_OF, family));
    };
  }

  private boolean isKnownFinite(Term set, Environment scope) {
    try {
      return interpreter.holds(Term.of(Op.FINITE, set), scope);
    } catch (Undecided undecided) {
      return false;
    }
  }

  private boolean isFunctional(Term atom, Environment scope) {
    FiniteSet relation = listed(atom.argument(0), scope);
    if (relation == null) {
      return interpreter.holdsByDefinition(atom, scope);
    }
    interpreter.budget().spend(relation.size());
    Value previous = null;
    for (Value pair : relation.members()) {
      Value argument = ((Value.Pair) pair).first();
      if (argument.equals(previous)) {
        return false;
      }
      previous = argument;
    }
    return true;
  }

  private boolean isPartition(Term atom, Environment scope) {
    List<Value> all = new ArrayList<>();
    for (Term block : atom.arguments().subList(1, atom.arity())) {
      FiniteSet listed = listed(block, scope);
      if (listed == null) {
        return holdsPairwise(atom, scope);
      }
      all.addAll(listed.members());
    }
    FiniteSet union = FiniteSet.of(atom.argument(0).sort().element(), all);
    return union.size() == all.size()
        && areEqual(union, interpreter.value(atom.argument(0), scope));
  }

  private boolean areDistinct(Term atom, Environment scope) {
    FiniteSet all = listed(Term.of(Op.ENUMERATION, atom.arguments()), scope);
    return all == null ? holdsPairwise(atom, scope) : all.size() == atom.arity();
  }

  private boolean holdsPairwise(Term atom, Environment scope) {
    interpreter.budget().spend((int) Math.min(8L * atom.arity() * atom.arity(), Integer.MAX_VALUE));
    return interpreter.holdsByDefinition(atom, scope);
  }

  private @Nullable FiniteSet listed(Term set, Environment scope) {
    return interpreter.listing().listed(set, scope);
  }
}
