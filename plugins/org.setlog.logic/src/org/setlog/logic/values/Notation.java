package org.setlog.logic.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.setlog.logic.Op;
import org.setlog.logic.Term;

/** Writes values and terms in Event-B notation, with the caller's names for carrier elements. */
public final class Notation {
  /** Calls the elements of a carrier {@code S} by the names {@code S1}, {@code S2} and so on. */
  public static final Notation PLAIN = new Notation(Notation::numberedName);

  private static final List<String> VARIABLE_NAMES = List.of("x", "y", "z");

  private final Function<Value.Element, String> naming;
  private final Set<String> taken;

  public Notation(Function<Value.Element, String> naming) {
    this(naming, Set.of());
  }

  /** No bound variable gets one of the taken names, so none hides an element's name. */
  public Notation(Function<Value.Element, String> naming, Set<String> taken) {
    this.naming = naming;
    this.taken = taken;
  }

  /** The carrier's name, then the element's position counted from 1. */
  public static String numberedName(Value.Element element) {
    return element.sort().toString() + (element.index() + 1);
  }

  public String print(Value value) {
    return print(value.toTerm());
  }

  /** Writes a closed term. */
  public String print(Term term) {
    return text(term, 0);
  }

  private String text(Term term, int depth) {
    String symbol = term.op().symbol();
    return switch (term.op()) {
      case CONSTANT ->
          Value.Element.isElement(term) ? naming.apply(Value.Element.from(term)) : term.name();
      case BOUND -> variable(depth - 1 - term.index());
      case NUMBER -> term.value().toString().replace('-', '−');
      case UNIVERSE -> term.sort().element().toString().replace("×", " × ");
      case UNINTERPRETED -> term.name() + (term.arity() == 0 ? "" : "(" + list(term, depth) + ")");
      case ENUMERATION -> "{" + list(term, depth) + "}";
      case FORALL, EXISTS, COMPREHENSION -> binder(term, depth);
      case PAIR -> pair(term, depth);
      case APPLY -> operand(term.argument(0), depth) + "(" + text(term.argument(1), depth) + ")";
      case IMAGE -> operand(term.argument(0), depth) + "[" + text(term.argument(1), depth) + "]";
      case CONVERSE -> operand(term.argument(0), depth) + symbol;
      case NOT -> symbol + operand(term.argument(0), depth);
      case NEGATE -> "−" + operand(term.argument(0), depth);
      case FIRST -> "prj1(" + list(term, depth) + ")";
      case SECOND -> "prj2(" + list(term, depth) + ")";
      case AND -> term.arity() == 0 ? Op.TRUE.symbol() : infix(term, depth);
      case OR -> term.arity() == 0 ? Op.FALSE.symbol() : infix(term, depth);
      case ADD, MULTIPLY -> infix(term, depth);
      default -> {
        if (isInfix(term)) {
          yield infix(term, depth);
        }
        yield term.arity() == 0 ? symbol : symbol + "(" + list(term, depth) + ")";
      }
    };
  }

  private String binder(Term term, int depth) {
    List<String> names = new ArrayList<>();
    int inner = depth + term.boundSorts().size();
    for (int level = depth; level < inner; level++) {
      names.add(variable(level));
    }
    String head = String.join(",", names) + "·" + text(term.argument(0), inner);
    return term.is(Op.COMPREHENSION)
        ? "{" + head + " ∣ " + text(term.argument(1), inner) + "}"
        : term.op().symbol() + head;
  }

  private String variable(int level) {
    String name =
        level >= 0 && level < VARIABLE_NAMES.size() ? VARIABLE_NAMES.get(level) : "x" + level;
    while (taken.contains(name)) {
      name += "_";
    }
    return name;
  }

  /** A maplet binds loosest of all operators on values, and groups to the left. */
  private String pair(Term term, int depth) {
    String second = text(term.argument(1), depth);
    return text(term.argument(0), depth)
        + " ↦ "
        + (term.argument(1).is(Op.PAIR) ? "(" + second + ")" : second);
  }

  private String infix(Term term, int depth) {
    String separator = term.is(Op.INTERVAL) ? "‥" : " " + term.op().symbol() + " ";
    return term.arguments().stream()
        .map(part -> bindsTighter(part, term) ? text(part, depth) : operand(part, depth))
        .collect(Collectors.joining(separator));
  }

  private static boolean bindsTighter(Term part, Term whole) {
    return level(part) > level(whole) && !part.op().isBinder();
  }

  /** Connectives bind loosest, then comparisons, then operators on sets and on integers. */
  private static int level(Term term) {
    return switch (term.op()) {
      case AND, OR, IMPLIES, IFF -> 0;
      case EQUAL, LESS, LESS_EQUAL, MEMBER, SUBSET -> 1;
      default -> 2;
    };
  }

  private String operand(Term term, int depth) {
    boolean compound =
        switch (term.op()) {
          case FORALL, EXISTS, NEGATE -> true;
          case NUMBER -> term.value().signum() < 0;
          case UNIVERSE -> term.sort().element().isPair();
          default -> isInfix(term);
        };
    return compound ? "(" + text(term, depth) + ")" : text(term, depth);
  }

  private static boolean isInfix(Term term) {
    return switch (term.op()) {
      case APPLY, IMAGE, ENUMERATION, COMPREHENSION, PARTITION, DISTINCT, UNINTERPRETED -> false;
      default -> term.arity() >= 2;
    };
  }

  private String list(Term term, int depth) {
    return term.arguments().stream()
        .map(argument -> text(argument, depth))
        .collect(Collectors.joining(", "));
  }
}
