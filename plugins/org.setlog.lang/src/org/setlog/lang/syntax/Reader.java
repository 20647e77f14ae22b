package org.setlog.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.setlog.lang.syntax.Expr.Compound;
import org.setlog.lang.syntax.Token.Kind;

/** Reads goals and programs. Every fault is a {@link LanguageException} with its place. */
public final class Reader {
  /** A term that a full stop ends, and where it starts. */
  public record Sentence(Expr term, Place place) {}

  private Reader() {}

  /** Reads one goal or term. Its full stop may be left out. */
  public static Expr goal(String text) {
    return goal(text, new Place("goal", 1, 1));
  }

  /** Reads one goal from a text that starts at the given place. */
  public static Expr goal(String text, Place start) {
    Parser parser = new Parser(new Lexer(text, start));
    Expr goal = parser.sentence(true);
    if (!parser.atEnd()) {
      throw new LanguageException(parser.place(), "text follows the full stop of the goal");
    }
    return Spellings.modern(
        goal instanceof Compound asked && asked.is("?-", 1) ? asked.argument(0) : goal);
  }

  /** Reads the clauses and directives of a file. */
  public static List<Sentence> sentences(String text, String file) {
    Parser parser = new Parser(new Lexer(text, new Place(file, 1, 1)));
    List<Sentence> sentences = new ArrayList<>();
    while (!parser.atEnd()) {
      Place place = parser.place();
      sentences.add(new Sentence(Spellings.modern(parser.sentence(false)), place));
    }
    return sentences;
  }

  /**
   * The length of the first sentence with its full stop, or -1 if more text must follow. A text
   * whose tokens are faulty counts as one sentence, so that reading it reports the fault.
   */
  public static int sentenceLength(String text) {
    Lexer lexer = new Lexer(text, new Place("", 1, 1));
    try {
      for (Token token = lexer.next(); token.kind() != Kind.END; token = lexer.next()) {
        if (token.kind() == Kind.FULL_STOP) {
          return lexer.offset();
        }
      }
      return -1;
    } catch (LanguageException e) {
      return lexer.cutShort() ? -1 : text.length();
    }
  }

  /** Whether a text holds only layout and comments. */
  public static boolean isBlank(String text) {
    try {
      return new Lexer(text, new Place("", 1, 1)).next().kind() == Kind.END;
    } catch (LanguageException e) {
      return false;
    }
  }
}
