package org.setlog.lang.syntax;

import java.util.List;
import org.setlog.lang.syntax.Expr.Compound;

/** Turns the older spellings of types into today's, inside declarations only. */
final class Spellings {
  private Spellings() {}

  static Expr modern(Expr sentence) {
    return Exprs.rewrite(sentence, Spellings::declaration);
  }

  private static Expr declaration(Expr term) {
    if (!(term instanceof Compound call)) {
      return term;
    }
    if (call.is("dec_type", 2)) {
      return new Compound("def_type", call.argument(0), type(call.argument(1)));
    }
    if (call.is("dec", 2) || call.is("def_type", 2) || call.is("idef_type", 2)) {
      return new Compound(call.name(), call.argument(0), type(call.argument(1)));
    }
    if ((call.is("dec_p_type", 1) || call.is("dec_pp_type", 1))
        && call.argument(0) instanceof Compound signature) {
      List<Expr> types = signature.arguments().stream().map(Spellings::type).toList();
      return new Compound(call.name(), new Compound(signature.name(), types));
    }
    return term;
  }

  private static Expr type(Expr type) {
    return Exprs.rewrite(
        type,
        part -> {
          if (part.is("stype", 1)) {
            return new Compound("set", Exprs.parts(part));
          }
          return part.is("etype", 1) ? new Compound("enum", Exprs.parts(part)) : part;
        });
  }
}
