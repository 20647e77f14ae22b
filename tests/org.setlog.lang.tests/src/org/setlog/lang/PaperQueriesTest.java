package org.setlog.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.setlog.lang.answers.Engine;
import org.setlog.lang.program.Program;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Exprs;
import org.setlog.lang.syntax.LanguageException;
import org.setlog.lang.syntax.Reader;
import org.setlog.lang.types.TypeChecker;
import org.setlog.lang.verdicts.Decider;
import org.setlog.lang.verdicts.Decision;
import org.setlog.logic.Deadline;

/**
 * The questions that Cristiá and Rossi ask in "An Automatically Verified Prototype of a Landing
 * Gear System", put to our own program for the same model.
 */
class PaperQueriesTest {
  private static final Program MODEL =
      Program.of(
          """
          total(Legs,F) :- dom(F,Legs) & pfun(F).
          allSet(Legs,F) :- cp(Legs,{true}) = F.
          flip(Legs,From,To,F,G) :- applyTo(F,Leg,From) & Leg in Legs & foplus(F,Leg,To,G).
          lower(Legs,Up,Open,Up_) :- allSet(Legs,Open) & flip(Legs,true,false,Up,Up_).
          openWhileMoving(Legs,Down,Up,Open) :-
            exists(Leg in Legs, applyTo(Up,Leg,false) & applyTo(Down,Leg,false))
            implies allSet(Legs,Open).
          neverBoth(Legs,Down,Up) :-
            foreach(Leg in Legs, [D,U], neg(U = true & D = true),
                    applyTo(Up,Leg,U) & applyTo(Down,Leg,D)).
          natural(F) :- foreach([_K,V] in F, V >= 0).
          onlyImage(F,X,Y) :- {[X,Y]/Rest} = F & comp({[X,X]},Rest,{}) & [X,Y] nin Rest.
          update(F,X,Y,G) :-
            comp({[X,X]},Rest,{}) & G = {[X,Y]/Rest} & (F = Rest or F = {[X,_]/Rest}).
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Union commutes, in the three forms of the example.
        "neg(un(P,Q,R) & un(Q,P,S) implies R = S)",
        "un(P,Q,R) & un(Q,P,S) & R neq S",
        "neg(un(P,Q,R) implies un(Q,P,R))",
        "un(P,Q,R) & nun(Q,P,R)",
        // What neg makes of a conjunction, and the meaning of apply.
        "neg(X in P & Y nin Q) & neg(X nin P or Y in Q)",
        "apply(F,X,Y) & neg(pfun(F) & [X,Y] in F)",
        // The invariants are established and preserved.
        "neg(allSet(L,F) implies total(L,F))",
        "neg(total(L,F) & flip(L,false,true,F,G) implies total(L,G))",
        "neg(total(L,F) & flip(L,true,false,F,G) implies total(L,G))",
        "neg(openWhileMoving(L,D,U,O) & lower(L,U,O,V) implies openWhileMoving(L,D,V,O))",
        "neg(neverBoth(L,D,U) & lower(L,U,O,V) implies neverBoth(L,D,V))",
        // A guard is well defined once the left leg is known to exist.
        "neg(L = {left/M} & total(L,O) & S = true implies ncomp({[left,left]},O,{}) & pfun(O))",
        // ncomp states membership of a relation's domain.
        "dom(F,D) & X in D & comp({[X,X]},F,{})",
        "dom(F,D) & X nin D & ncomp({[X,X]},F,{})",
        // Application fails outside the domain and where there are two images.
        "applyTo({[x,1],[y,2],[y,3]},y,V)",
        "applyTo({[x,1]},y,V)",
        "foplus({[y,2],[y,3]},y,4,G)",
        // The clauses that define applyTo and foplus agree with ours.
        "onlyImage(F,X,Y) & neg(applyTo(F,X,Y))",
        "update(F,X,Y,G) & neg(foplus(F,X,Y,G))",
        // The paper warns that neg gets applyTo wrong. Ours does not.
        "applyTo(F,X,Y) & neg(applyTo(F,X,Y))",
        // The deadlines that are not 0 have a least one.
        "total({front,right,left},F) & ran(F,A) & A neq {0} & rares(F,{0},G) & ran(G,B) &"
            + " neg(B neq {} & exists(M in B, foreach(N in B, M =< N)))",
        "natural({[front,-1]})"
      })
  void isUnsatisfiable(String goal) {
    assertThat(decide(goal)).isInstanceOf(Decision.Unsat.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // One formula for each theory of the overview.
        "2*M + 5 =< 3*N - 2",
        "size(S,M) & M - 1 =< 2*N + 1",
        "X in ris(Y in S, Y > 0)",
        "comp(P,Q,{[A,C]}) & inv(P,R) & [A,B] in R",
        "pfun(F) & dom(F,int(1,3))",
        // A misspelt variable turns the theorem into a counterexample.
        "neg(un(P,Misspelt,R) & un(Q,P,S) implies R = S)",
        "neg(total(L,O) implies ncomp({[left,left]},O,{}) & pfun(O))",
        "neg(applyTo(F,1,b))",
        // The paper says that only a pair for X makes this hold. Untyped, a non-relation does too.
        "ncomp({[x,x]},{1},{})"
      })
  void isSatisfiable(String goal) {
    assertThat(decide(goal)).isInstanceOf(Decision.Sat.class);
  }

  @Test
  void loweringStartsWithTheFrontLeg() {
    List<Expr> results =
        values("L = {front,right,left} & lower(L,cp(L,{true}),cp(L,{true}),G)", "G");
    assertThat(results).hasSize(3);
    assertEqualSets(results.get(0), "{[front,false]/cp({right,left},{true})}");
  }

  @Test
  void overrideRunsBackwards() {
    assertThat(values("oplus(F,{[a,V]},{[a,1],[b,3]})", "V")).isNotEmpty().containsOnly(Expr.of(1));
  }

  @Test
  void applicationNeedsOneImageOnlyAtItsArgument() {
    assertThat(values("applyTo({[x,1],[y,2],[y,3]},x,V)", "V")).containsExactly(Expr.of(1));
  }

  @Test
  void sumsAreEvaluatedOnlyByIs() {
    String deadline =
        "foplus({[front,0],[left,0]},left,V,G) & applyTo({[front,A],[left,B],[right,16]},left,V) &"
            + " A is Now + 12 & B is Now + 16 & Now = 5";
    assertEqualSets(values(deadline, "G").get(0), "{[front,0],[left,21]}");
    assertThat(values("applyTo({[left,5+16]},left,V)", "V")).containsExactly(Reader.goal("5+16"));
  }

  @Test
  void setsMayMixKindsOfElement() {
    assertThat(values("size({[x,y],1,red},N)", "N")).containsExactly(Expr.of(3));
  }

  @Test
  void typesEnforceTheTypeInvariants() {
    TypeChecker checker =
        new TypeChecker(
            Program.of(
                """
                :- dec_type(leg,etype([front,right,left])).
                :- dec_type(bool,etype([true,false])).
                :- dec_p_type(total(stype(leg),stype([leg,bool]))).
                total(Legs,F) :- dom(F,Legs) & pfun(F).
                """));
    Program typed = checker.checkProgram();
    Expr escapes =
        Reader.goal(
            "dec(F,stype([leg,bool])) & dec(R,stype(bool)) & ran(F,R) & nsubset(R,{true,false})");
    assertThat(Decider.decideTyped(typed, checker.checkGoal(escapes), deadline()))
        .isInstanceOf(Decision.Unsat.class);
    assertThatThrownBy(() -> checker.checkGoal(Reader.goal("dec(Sensor,bool) & Sensor = front")))
        .hasMessageContaining("front has type");
  }

  /** As printed, one clause's name starts with a capital, and one type lacks a bracket. */
  @ParameterizedTest
  @ValueSource(strings = {"Guard_wd :- true.", ":- dec_p_type(natural(stype([leg,int)))."})
  void misprintsAreErrors(String text) {
    assertThatThrownBy(() -> Program.of(text))
        .isInstanceOf(LanguageException.class)
        .hasMessageStartingWith("program:1:");
  }

  private static void assertEqualSets(Expr actual, String expected) {
    assertThat(Exprs.variables(actual)).isEmpty();
    assertThat(decide(actual + " neq " + expected)).isInstanceOf(Decision.Unsat.class);
  }

  private static Decision decide(String goal) {
    return Decider.decide(MODEL, Reader.goal(goal), deadline());
  }

  private static List<Expr> values(String goal, String variable) {
    List<Expr> values = new ArrayList<>();
    new Engine(MODEL, new StringBuilder())
        .answers(Reader.goal(goal), deadline())
        .forEachRemaining(answer -> values.add(answer.bindings().get(variable)));
    return values;
  }

  private static Deadline deadline() {
    return new Deadline(Duration.ofSeconds(20), () -> false);
  }
}
