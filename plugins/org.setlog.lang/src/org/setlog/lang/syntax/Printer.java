package org.setlog.lang.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.setlog.lang.syntax.Expr.Atom;
import org.setlog.lang.syntax.Expr.Compound;
import org.setlog.lang.syntax.Expr.Int;
import org.setlog.lang.syntax.Expr.ListOf;
import org.setlog.lang.syntax.Expr.Real;
import org.setlog.lang.syntax.Expr.SetOf;
import org.setlog.lang.syntax.Expr.Text;
import org.setlog.lang.syntax.Expr.Variable;

/** Writes terms of any depth. */
public final class Printer {
  /** Below the priority of the slash that comes before a set's tail. */
  private static final int MEMBER = 399;

  private static final Set<String> BARE = Set.of("[]", "{}", "!", ";");

  private final boolean quoted;
  private final StringBuilder text = new StringBuilder();

  private sealed interface Piece {}

  private record Literal(String text) implements Piece {}

  private record Operand(Expr term, int priority) implements Piece {}

  private Printer(boolean quoted) {
    this.quoted = quoted;
  }

  /** The text that the reader turns back into the term. */
  public static String print(Expr term) {
    return new Printer(true).run(term, Operator.CLAUSE);
  }

  /** The term as it must stand on a side of {@code =}. */
  public static String printValue(Expr term) {
    return new Printer(true).run(term, 699);
  }

  /** The text without quotes around atoms and strings, as {@code write} shows it. */
  public static String write(Expr term) {
    return new Printer(false).run(term, Operator.CLAUSE);
  }

  private String run(Expr term, int priority) {
    Deque<Piece> pending = new ArrayDeque<>();
    pending.push(new Operand(term, priority));
    while (!pending.isEmpty()) {
      Piece next = pending.pop();
      if (next instanceof Literal literal) {
        append(literal.text());
      } else if (next instanceof Operand operand) {
        List<Piece> pieces = pieces(operand.term(), operand.priority());
        for (int i = pieces.size() - 1; i >= 0; i--) {
          pending.push(pieces.get(i));
        }
      }
    }
    return text.toString();
  }

  private void append(String token) {
    if (!text.isEmpty()
        && !token.isEmpty()
        && Lexer.isSymbol(text.charAt(text.length() - 1))
        && Lexer.isSymbol(token.charAt(0))) {
      text.append(' ');
    }
    text.append(token);
  }

  private List<Piece> pieces(Expr term, int priority) {
    if (term instanceof Compound compound) {
      return compound(compound, priority);
    }
    if (term instanceof ListOf list) {
      List<Piece> pieces = sequence("[", list.items(), Operator.ARGUMENT);
      if (!list.tail().equals(Expr.EMPTY_LIST)) {
        pieces.addAll(List.of(new Literal("|"), new Operand(list.tail(), Operator.ARGUMENT)));
      }
      pieces.add(new Literal("]"));
      return pieces;
    }
    if (term instanceof SetOf set) {
      return set(set);
    }
    boolean operator = term instanceof Atom atom && Operator.exists(atom.name());
    String leaf = leaf(term);
    return List.of(new Literal(operator && priority < Operator.ARGUMENT ? "(" + leaf + ")" : leaf));
  }

  private static List<Piece> set(SetOf set) {
    List<Piece> pieces = sequence("{", set.members(), MEMBER);
    if (set.members().size() == 1
        && set.members().get(0) instanceof Compound only
        && only.is(":", 2)
        && !(only.argument(0) instanceof Atom)) {
      // With the colon as an operator this would be a comprehension.
      pieces = sequence("{':'(", only.arguments(), Operator.ARGUMENT);
      pieces.add(new Literal(")"));
    }
    if (!set.tail().equals(Expr.EMPTY_SET)) {
      pieces.addAll(List.of(new Literal("/"), new Operand(set.tail(), MEMBER)));
    }
    pieces.add(new Literal("}"));
    return pieces;
  }

  private List<Piece> compound(Compound term, int priority) {
    String name = term.name();
    if (term.is(Expr.COMPREHENSION, 2)) {
      return List.of(
          new Literal("{"),
          new Operand(term.argument(0), 0),
          new Literal(" : "),
          new Operand(term.argument(1), 0),
          new Literal("}"));
    }
    Operator infix = term.arity() == 2 ? Operator.infix(name) : null;
    if (infix != null) {
      boolean spaced =
          !name.equals(",") && (infix.priority() >= 700 || Character.isLetter(name.charAt(0)));
      return enclosed(
          infix.priority() > priority,
          new Operand(term.argument(0), infix.left()),
          new Literal(spaced ? " " + name + " " : name),
          new Operand(term.argument(1), infix.right()));
    }
    Operator postfix = term.arity() == 1 ? Operator.postfix(name) : null;
    if (postfix != null) {
      return enclosed(
          postfix.priority() > priority,
          new Operand(term.argument(0), postfix.left()),
          new Literal(name));
    }
    if (term.is("-", 1) && term.argument(0) instanceof Variable) {
      return enclosed(priority < 200, new Literal(name), new Operand(term.argument(0), 0));
    }
    List<Piece> pieces = sequence(atom(name) + "(", term.arguments(), Operator.ARGUMENT);
    pieces.add(new Literal(")"));
    return pieces;
  }

  private static List<Piece> enclosed(boolean needed, Piece... inner) {
    List<Piece> pieces = new ArrayList<>(List.of(inner));
    if (needed) {
      pieces.add(0, new Literal("("));
      pieces.add(new Literal(")"));
    }
    return pieces;
  }

  private static List<Piece> sequence(String opening, List<Expr> terms, int priority) {
    List<Piece> pieces = new ArrayList<>();
    for (Expr term : terms) {
      pieces.add(new Literal(pieces.isEmpty() ? opening : ","));
      pieces.add(new Operand(term, priority));
    }
    return pieces;
  }

  private String leaf(Expr term) {
    if (term instanceof Variable variable) {
      return variable.isAnonymous() ? "_" : variable.name();
    }
    if (term instanceof Atom atom) {
      return atom(atom.name());
    }
    if (term instanceof Text string) {
      return quoted ? quote(string.value(), '"') : string.value();
    }
    if (term instanceof Real real) {
      return Double.toString(real.value()).replace('E', 'e');
    }
    return ((Int) term).value().toString();
  }

  private String atom(String name) {
    boolean word =
        !name.isEmpty()
            && Lexer.startsAtom(name.codePointAt(0))
            && name.codePoints().allMatch(Lexer::continuesName);
    boolean symbols =
        !name.isEmpty()
            && name.chars().allMatch(Lexer::isSymbol)
            && !name.equals(".")
            && !name.contains("/*");
    return !quoted || word || symbols || BARE.contains(name) ? name : quote(name, '\'');
  }

  private static String quote(String content, char mark) {
    String escaped =
        content
            .replace("\\", "\\\\")
            .replace("" + mark, "\\" + mark)
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t");
    return mark + escaped + mark;
  }
}
