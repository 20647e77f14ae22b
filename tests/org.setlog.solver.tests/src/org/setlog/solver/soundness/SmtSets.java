package org.setlog.solver.soundness;

import static org.setlog.solver.soundness.SmtScript.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;

/** Membership in each kind of set, as a formula of SMT-LIB. */
record SmtSets(SmtScript script, List<SmtScript.Variable> scope) {
  static String pair(String first, String second, Sort sort) {
    return "((as pair " + SmtScript.sort(sort) + ") " + first + " " + second + ")";
  }

  String member(String x, Term set) {
    if (!set.op().buildsSet()) {
      return call("select", script.term(set, scope), x);
    }
    String a = call("fst", x);
    String b = call("snd", x);
    return switch (set.op()) {
      case EMPTY -> "false";
      case UNIVERSE -> "true";
      case NATURALS -> call(">=", x, "0");
      case NATURALS1 -> call(">", x, "0");
      case IDENTITY -> call("=", a, b);
      case PROJECTION1 -> call("=", call("fst", a), b);
      case PROJECTION2 -> call("=", call("snd", a), b);
      case SUCCESSOR -> call("=", call("+", a, "1"), b);
      case PREDECESSOR -> call("=", call("-", a, "1"), b);
      case ENUMERATION ->
          call("or", set.arguments().stream().map(e -> call("=", x, script.term(e, scope))));
      case COMPREHENSION ->
          script.binding(
              "exists",
              set.boundSorts(),
              scope,
              inner ->
                  call(
                      "and",
                      script.term(set.argument(0), inner),
                      call("=", x, script.term(set.argument(1), inner))));
      default -> set.arity() == 1 ? unary(x, set.op(), set.argument(0)) : binary(x, set);
    };
  }

  String related(String x, String y, Term relation) {
    return member(pair(x, y, relation.sort().element()), relation);
  }

  private String unary(String x, Op op, Term s) {
    Sort element = s.sort().element();
    return switch (op) {
      case POWERSET -> script.all(element, e -> call("=>", call("select", x, e), member(e, s)));
      case POWERSET1 ->
          call("and", unary(x, Op.POWERSET, s), script.some(element, e -> call("select", x, e)));
      case UNION_OF -> script.some(element, e -> call("and", member(e, s), call("select", e, x)));
      case INTERSECTION_OF ->
          script.all(element, e -> call("=>", member(e, s), call("select", e, x)));
      case DOMAIN -> script.some(element.second(), y -> related(x, y, s));
      case RANGE -> script.some(element.first(), y -> related(y, x, s));
      case CONVERSE -> related(call("snd", x), call("fst", x), s);
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  private String binary(String x, Term set) {
    Term s = set.argument(0);
    Term t = set.argument(1);
    String a = call("fst", x);
    String b = call("snd", x);
    return switch (set.op()) {
      case INTERVAL -> call("<=", script.term(s, scope), x, script.term(t, scope));
      case UNION -> call("or", member(x, s), member(x, t));
      case INTERSECTION -> call("and", member(x, s), member(x, t));
      case DIFFERENCE -> call("and", member(x, s), call("not", member(x, t)));
      case PRODUCT -> call("and", member(a, s), member(b, t));
      case IMAGE ->
          script.some(s.sort().source(), y -> call("and", member(y, t), related(y, x, s)));
      case COMPOSE ->
          script.some(s.sort().target(), y -> call("and", related(a, y, s), related(y, b, t)));
      case OVERRIDE -> call("ite", unary(a, Op.DOMAIN, t), member(x, t), member(x, s));
      case DOMAIN_RESTRICT -> call("and", member(a, s), member(x, t));
      case DOMAIN_SUBTRACT -> call("and", call("not", member(a, s)), member(x, t));
      case RANGE_RESTRICT -> call("and", member(x, s), member(b, t));
      case RANGE_SUBTRACT -> call("and", member(x, s), call("not", member(b, t)));
      case DIRECT_PRODUCT ->
          call("and", related(a, call("fst", b), s), related(a, call("snd", b), t));
      case PARALLEL_PRODUCT ->
          call(
              "and",
              related(call("fst", a), call("fst", b), s),
              related(call("snd", a), call("snd", b), t));
      default -> arrow(x, set.op(), s, t);
    };
  }

  private String arrow(String r, Op arrow, Term source, Term target) {
    Sort pair = Sort.pair(source.sort().element(), target.sort().element());
    UnaryOperator<String> inside = p -> call("select", r, p);
    List<String> claims = new ArrayList<>();
    Term product = Term.of(Op.PRODUCT, source, target);
    claims.add(unary(r, Op.POWERSET, product));
    if (arrow.isFunctionalArrow()) {
      claims.add(determinedBy("fst", pair, inside));
    }
    if (arrow.isInjectiveArrow()) {
      claims.add(determinedBy("snd", pair, inside));
    }
    if (arrow.isTotalArrow()) {
      claims.add(reaches(source, pair.second(), (x, y) -> inside.apply(pair(x, y, pair))));
    }
    if (arrow.isSurjectiveArrow()) {
      claims.add(reaches(target, pair.first(), (y, x) -> inside.apply(pair(x, y, pair))));
    }
    return call("and", claims.stream());
  }

  private String reaches(Term set, Sort other, BiFunction<String, String, String> related) {
    return script.all(
        set.sort().element(),
        x -> call("=>", member(x, set), script.some(other, y -> related.apply(x, y))));
  }

  /** Two pairs of the relation that agree on this component are the same. */
  String determinedBy(String component, Sort pair, UnaryOperator<String> inside) {
    return script.all(
        Sort.pair(pair, pair),
        both -> {
          String p = call("fst", both);
          String q = call("snd", both);
          String agree = call("=", call(component, p), call(component, q));
          return call("=>", inside.apply(p), inside.apply(q), agree, call("=", p, q));
        });
  }
}
