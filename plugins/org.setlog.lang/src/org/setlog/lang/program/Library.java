package org.setlog.lang.program;

import java.util.List;

/** The predicates that every program may use without loading anything. */
public final class Library {
  private static final String TEXT =
      """
      dec_pp_type(foplus(rel(T,U),T,U,rel(T,U))).
      foplus(F,X,Y,G) :-
        (applyTo(F,X,_) or comp({[X,X]},F,{})) & oplus(F,{[X,Y]},G).
      """;

  private static final Program PROGRAM = new Program();

  static {
    Source.of(TEXT, "library").clauses().forEach(PROGRAM::add);
  }

  private Library() {}

  /** The clauses of a library predicate. Those of {@code dec_pp_type/1} give the types. */
  public static List<Clause> clauses(String name, int arity) {
    return PROGRAM.own(name, arity);
  }

  public static List<Clause> all() {
    return PROGRAM.all();
  }
}
