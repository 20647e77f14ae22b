package org.setlog.eventb.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eventb.core.ast.Expression;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.ITypeEnvironmentBuilder;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.QuantifiedExpression;
import org.eventb.core.ast.QuantifiedPredicate;
import org.setlog.eventb.Texts;
import org.setlog.eventb.Valuation;
import org.setlog.eventb.explain.Part.Status;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Value;

/** Takes the goal apart, and has the evaluator judge each part. */
final class GoalTree {
  /** For one part; a part that needs more is shown as unknown. */
  static final long STEPS = 1_000_000;

  /** Beyond so many parts, only the way to the failure is taken further apart. */
  private static final int MOST_PARTS = 400;

  private static final int DEEPEST = 40;

  private final Valuation values;
  private final Deadline deadline;
  private int count;

  /** The values of the sequent, and those of the instances around a part. */
  private record Scope(Model model, Evaluator evaluator, int depth) {
    Scope deeper() {
      return new Scope(model, evaluator, depth + 1);
    }

    Truth judge(Predicate predicate) {
      return evaluator.judge(Valuation.term(predicate));
    }
  }

  GoalTree(Valuation values, Deadline deadline) {
    this.values = values;
    this.deadline = deadline;
  }

  Part of(Predicate goal) {
    return predicate(goal, Truth.FALSE, true, scope(values.model(), 0));
  }

  private Scope scope(Model model, int depth) {
    return new Scope(model, new Evaluator(model, deadline, STEPS), depth);
  }

  private Part predicate(Predicate predicate, Truth truth, boolean open, Scope scope) {
    count++;
    deadline.check();
    if (scope.depth() >= DEEPEST || !open && count > MOST_PARTS) {
      return part(predicate, truth, "", open, List.of());
    }
    if (predicate instanceof QuantifiedPredicate quantified) {
      return quantifier(quantified, truth, open, scope);
    }
    List<Formula<?>> children = children(predicate);
    int written = children.size();
    if (truth == Truth.FALSE) {
      children.addAll(Reasons.of(predicate));
    }
    List<Part> parts = new ArrayList<>();
    boolean settled = false;
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i) instanceof Predicate child) {
        Truth own = scope.judge(child);
        boolean decisive = !settled && decides(predicate, truth, i, own);
        settled |= decisive && oneIsEnough(predicate, truth);
        parts.add(predicate(child, own, open && decisive, scope.deeper()));
      } else {
        int known = parts.size();
        expression((Expression) children.get(i), scope.deeper(), parts);
        if (i >= written) {
          dropIdle(parts, known);
        }
      }
    }
    return part(predicate, truth, "", open, parts);
  }

  /** A difference of two sets that is empty, or is one of them, explains nothing. */
  private static void dropIdle(List<Part> parts, int known) {
    Set<String> idle = new HashSet<>(Set.of("∅"));
    parts.subList(0, known).forEach(part -> idle.add(part.value()));
    parts.subList(known, parts.size()).removeIf(part -> idle.contains(part.value()));
  }

  /** A false implication is blamed on its conclusion. */
  private static boolean decides(Predicate whole, Truth truth, int position, Truth own) {
    return switch (whole.getTag()) {
      case Formula.NOT, Formula.LEQV -> true;
      case Formula.LIMP -> position == 0 ? own == Truth.FALSE : own == truth;
      default -> own == truth;
    };
  }

  private static boolean oneIsEnough(Predicate whole, Truth truth) {
    return switch (whole.getTag()) {
      case Formula.LEQV -> false;
      case Formula.LAND -> truth == Truth.FALSE;
      case Formula.LOR -> truth == Truth.TRUE;
      default -> true;
    };
  }

  private Part quantifier(QuantifiedPredicate predicate, Truth truth, boolean open, Scope scope) {
    Truth witnessed = predicate.getTag() == Formula.FORALL ? Truth.FALSE : Truth.TRUE;
    Optional<List<Value>> instance =
        truth == witnessed
            ? scope.evaluator().instanceOf(Valuation.term(predicate))
            : Optional.empty();
    if (instance.isEmpty()) {
      List<Part> parts = new ArrayList<>();
      for (FreeIdentifier identifier : predicate.getFreeIdentifiers()) {
        expression(identifier, scope.deeper(), parts);
      }
      return part(predicate, truth, "", open, parts);
    }
    FormulaFactory factory = predicate.getFactory();
    ITypeEnvironmentBuilder used = factory.makeTypeEnvironment();
    used.addAll(predicate.getFreeIdentifiers());
    FreeIdentifier[] names = used.makeFreshIdentifiers(predicate.getBoundIdentDecls());
    Model model = scope.model();
    List<String> chosen = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      model = model.with(names[i].getName(), instance.get().get(i));
      chosen.add(names[i].getName() + " = " + values.print(instance.get().get(i)));
    }
    Predicate body = predicate.instantiate(names, factory);
    Part below = predicate(body, truth, open, scope(model, scope.depth() + 1));
    return part(predicate, truth, String.join(", ", chosen), open, List.of(below));
  }

  /** Adds the expression, or its operands if its own value would tell the reader nothing. */
  private void expression(Expression expression, Scope scope, List<Part> siblings) {
    boolean literal =
        expression.getFreeIdentifiers().length == 0 && expression.getChildCount() == 0;
    String text = cut(expression.toString());
    if (literal || siblings.stream().anyMatch(sibling -> sibling.text().equals(text))) {
      return;
    }
    count++;
    Term term = Valuation.term(expression);
    boolean space = term.op().isArrow() || term.is(Op.POWERSET) || term.is(Op.POWERSET1);
    Optional<String> value =
        space ? Optional.empty() : scope.evaluator().valueOf(term).map(values::print);
    if (space
        || value
            .filter(shown -> shown.replace(" ", "").equals(text.replace(" ", "")))
            .isPresent()) {
      operands(expression, scope, siblings);
      return;
    }
    List<Part> parts = new ArrayList<>();
    operands(expression, scope, parts);
    if (value.isPresent()) {
      siblings.add(new Part(text, Status.VALUE, cut(value.get()), "", false, List.copyOf(parts)));
    } else {
      boolean undefined = scope.evaluator().judge(Term.of(Op.EQUAL, term, term)) == Truth.UNDEFINED;
      siblings.add(part(expression, undefined ? Truth.UNDEFINED : Truth.UNKNOWN, "", false, parts));
    }
  }

  private void operands(Expression expression, Scope scope, List<Part> parts) {
    if (expression instanceof QuantifiedExpression
        || count > MOST_PARTS
        || scope.depth() >= DEEPEST) {
      return;
    }
    for (Formula<?> child : children(expression)) {
      if (child instanceof Predicate condition) {
        parts.add(predicate(condition, scope.judge(condition), false, scope.deeper()));
      } else {
        expression((Expression) child, scope.deeper(), parts);
      }
    }
  }

  private static List<Formula<?>> children(Formula<?> formula) {
    List<Formula<?>> children = new ArrayList<>();
    for (int i = 0; i < formula.getChildCount(); i++) {
      children.add(formula.getChild(i));
    }
    return children;
  }

  private static Part part(
      Formula<?> formula, Truth truth, String instance, boolean open, List<Part> parts) {
    return new Part(
        cut(formula.toString()),
        Status.valueOf(truth.name()),
        truth.name().toLowerCase(Locale.ROOT),
        cut(instance),
        open,
        List.copyOf(parts));
  }

  private static String cut(String text) {
    return Texts.cut(text, Pictures.LONGEST_TEXT);
  }
}
