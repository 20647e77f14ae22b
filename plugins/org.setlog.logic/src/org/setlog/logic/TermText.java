package org.setlog.logic;

import java.util.stream.Collectors;

/** Writes a term fully bracketed, for diagnostics. */
final class TermText {
  private TermText() {}

  static String of(Term term) {
    String symbol = term.op().symbol();
    return switch (term.op()) {
      case CONSTANT -> term.name();
      case BOUND -> "#" + term.index();
      case NUMBER -> term.value().toString();
      case UNIVERSE -> term.sort().element().toString();
      case UNINTERPRETED -> term.name() + "(" + join(term, ", ") + ")";
      case ENUMERATION -> "{" + join(term, ", ") + "}";
      case COMPREHENSION -> "{" + term.boundSorts() + "·" + join(term, " ∣ ") + "}";
      case FORALL, EXISTS -> "(" + symbol + term.boundSorts() + "·" + term.argument(0) + ")";
      case APPLY -> term.argument(0) + "(" + term.argument(1) + ")";
      case IMAGE -> term.argument(0) + "[" + term.argument(1) + "]";
      case CONVERSE -> term.argument(0) + symbol;
      case NOT -> symbol + term.argument(0);
      case PARTITION, DISTINCT -> symbol + "(" + join(term, ", ") + ")";
      default ->
          switch (term.arity()) {
            case 0 -> symbol;
            case 1 -> symbol + "(" + term.argument(0) + ")";
            default -> "(" + join(term, " " + symbol + " ") + ")";
          };
    };
  }

  private static String join(Term term, String separator) {
    return term.arguments().stream().map(TermText::of).collect(Collectors.joining(separator));
  }
}
