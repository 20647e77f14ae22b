package org.setlog.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          a & b or c implies d ~ implies(or(&(a,b),c),d)
          a & b & c ~ &(a,&(b,c))
          neg a = b & c ~ &(neg(=(a,b)),c)
          neg(a) & b ~ &(neg(a),b)
          X in S! & p ~ &(!(in(X,S)),p)
          X is 1-2-3*4 mod 5 ~ is(X,-(-(1,2),mod(*(3,4),5)))
          X is - 1 + -1 - -Y ~ is(X,-(+(-(1),-1),-(Y)))
          S with a with b ~ {b,a/S}
          {a\\S} ~ {a/S}
          {a/{b/{}}} ~ {a,b}
          {-1,X+1/S} ~ {-1,(+(X,1))/S}
          {t:a,t?b/S} ~ {:(t,a),:(t,b)/S}
          {X : X in A & p(X)} ~ '{:}'(X,&(in(X,A),p(X)))
          [a|[b|T]] ~ [a,b|T]
          i >> op(A:1) >> 2:op ~ >>(i,>>(op(:(A,1)),:(2,op)))
          dec(X,stype(etype([a,b]))) ~ dec(X,set(enum([a,b])))
          dec_type(n,stype(int)) ~ def_type(n,set(int))
          f(0'a,0x1F,1_000,'it''s',/* no */ 1.5e1) ~ f(97,31,1000,'it\\'s',15.0)
          """)
  void readsAs(String text, String canonical) {
    assertThat(Reader.goal(text)).isEqualTo(Reader.goal(canonical));
  }

  @Test
  void buildsTheTermsThatAreWritten() {
    Expr x = new Expr.Variable("X");
    assertThat(Reader.goal("stype({a,-3/X}) = [\"s\"|X]."))
        .isEqualTo(
            Expr.of(
                "=",
                Expr.of("stype", Expr.set(List.of(Expr.of("a"), Expr.of(-3)), x)),
                Expr.list(List.of(new Expr.Text("s")), x)));
    assertThat(Exprs.variables(Reader.goal("p(_,_,X,X)"))).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          p :- q(a. ~ m:2:9: expected an operator, or ')' for the '(' at 2:7, but found the full stop
          p :- q r. ~ m:2:8: expected an operator or a full stop but found 'r'
          p :- q & . ~ m:2:10: expected a term but found the full stop
          p ~ m:2:2: expected an operator or a full stop but found the end of the text
          p :- X <= 1. ~ m:2:8: expected an operator or a full stop but found '<='; write '=<'
          p :- a = b = c. ~ m:2:12: '=' cannot follow '=' without parentheses
          p :- Q(a). ~ m:2:6: Q is a variable
          p(_N1). ~ m:2:3: names such as _N1
          p('a). ~ m:2:3: this quotation is not closed
          p('\\q'). ~ m:2:4: unknown escape \\q
          /* p. ~ m:2:1: this comment is never closed
          p(X ∈ S). ~ m:2:5: the character '∈' (U+2208)
          p({a|S}). ~ m:2:5: the rest of a set follows '/'
          """)
  void namesThePlaceAndCauseOfAFault(String text, String message) {
    assertThatThrownBy(() -> Reader.sentences("ok. % first\r\n" + text, "m"))
        .isInstanceOf(LanguageException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void longTextsNeedNoStack() {
    String text = "X in [" + "1,".repeat(50_000) + "1]" + " & p(X)".repeat(50_000);
    Expr goal = Reader.goal(text);
    assertThat(Exprs.conjuncts(goal)).hasSize(50_001);
    assertThat(Printer.print(Exprs.substitute(goal, Map.of("X", Expr.of("a")))))
        .isEqualTo(text.replace('X', 'a'));
    assertThatThrownBy(() -> Reader.goal("[".repeat(50_000))).hasMessageContaining("nested");
  }

  @Test
  void findsTheEndOfASentence() {
    assertThat(Reader.sentenceLength("p('. '). q.")).isEqualTo(8);
    assertThat(Reader.sentenceLength("p & % so.\n")).isEqualTo(-1);
    assertThat(Reader.sentenceLength("/* so. \n")).isEqualTo(-1);
  }

  @Property(seed = "1", tries = 2000)
  void readsWhatItPrints(@ForAll("terms") Expr term) {
    assertThat(Reader.goal(Printer.print(term) + " .")).isEqualTo(term);
  }

  @Provide
  Arbitrary<Expr> terms() {
    Arbitrary<String> names =
        Arbitraries.of(
            "a", "B c", "it's", "-", "/", "&", "or", "=", ":", "neg", "!", ",", "\\", "^");
    Arbitrary<Expr> leaves =
        Arbitraries.oneOf(
            names.<Expr>map(Expr.Atom::new),
            names.<Expr>map(Expr.Text::new),
            Arbitraries.longs().between(-2, 2).<Expr>map(Expr::of),
            Arbitraries.<Expr>of(
                new Expr.Variable("X"), Expr.EMPTY_SET, Expr.EMPTY_LIST, new Expr.Real(-1e30)));
    return Arbitraries.recursive(
        () -> leaves,
        inner -> {
          Arbitrary<List<Expr>> some = inner.list().ofMinSize(1).ofMaxSize(2);
          return Arbitraries.oneOf(
              leaves,
              Combinators.combine(names, some).<Expr>as(Expr.Compound::new),
              Combinators.combine(some, inner).<Expr>as(Expr::list),
              Combinators.combine(some, inner).<Expr>as(Expr::set));
        },
        0,
        3);
  }
}
