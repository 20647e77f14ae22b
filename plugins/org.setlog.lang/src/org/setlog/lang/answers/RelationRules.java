package org.setlog.lang.answers;

/** Rules for relations and functions, in the notation of {@link RuleBook}. */
final class RelationRules {
  private static final String TEXT =
      """
      # rel s
      rel({P/R}) => P = [_,_] & rel(R)
      # pfun s
      pfun({P/F}) ~> P = [X,_] & less(F,P,G) & $comp({[X,X]},G,{}) & pfun(G)
      # apply s__
      apply(F,X,Y) => pfun(F) & [X,Y] in F
      # applyTo s__
      applyTo(R,X,Y) ~> $has([X,Y],R,S) & $comp({[X,X]},S,{})

      # dom ss
      dom(R,{}) => R = {}
      dom({P/R},A) => when(closed(R)) & P = [X,_] & dom(R,B) & A = {X/B}
      dom({P/R},A) ~> P = [X,_] & A = {X/B} & dom(R,B)
      dom(R,{X/A}) ~> when(function(R)) & less(A,X,B) & R = {[X,_]/S} &
        $comp({[X,X]},S,{}) & pfun(S) & dom(S,B)
      dom(R,{X/A}) ~> less(A,X,B) & $has([X,_],R,S) & un(T,U,S) &
        foreach([Z,W] in T, Z = X) & dom(U,B)
      # ran ss
      ran(R,{}) => R = {}
      ran({P/R},A) => when(closed(R)) & P = [_,Y] & ran(R,B) & A = {Y/B}
      ran({P/R},A) ~> P = [_,Y] & A = {Y/B} & ran(R,B)
      ran(R,{Y/A}) ~> less(A,Y,B) & $has([_,Y],R,S) & un(T,U,S) &
        foreach([Z,W] in T, W = Y) & ran(U,B)
      # inv ss
      inv(R,{}) => R = {}
      inv({P/R},S) => when(closed(R)) & P = [X,Y] & inv(R,T) & S = {[Y,X]/T}
      inv({P/R},S) ~> P = [X,Y] & $has([Y,X],S,U) & less(R,P,T) & inv(T,U)
      inv(R,{P/S}) => inv({P/S},R)
      # id ss
      id(A,{}) => A = {}
      id({X/A},R) => when(closed(A)) & id(A,S) & R = {[X,X]/S}
      id({X/A},R) ~> $has([X,X],R,S) & less(A,X,B) & id(B,S)
      id(A,{P/R}) ~> P = [X,X] & $has(X,A,B) & less(R,P,S) & id(B,S)

      # comp sss
      comp(R,S,T) => $comp(R,S,T)
      # $comp sss
      $comp({},S,T) => T = {} & rel(S)
      $comp(R,{},T) => T = {} & rel(R)
      $comp({P},{Q/S},{}) => P = [_,Y] & Q = [U,_] & Y neq U & $comp({P},S,{})
      $comp({P},{Q/S},T) ~> P = [X,Y] & Q = [U,V] &
        (Y = U & $comp({P},S,W) & T = {[X,V]/W} or Y neq U & $comp({P},S,T))
      $comp({P},S,{Q/T}) ~> P = [X,Y] & Q = [X,V] & $has([Y,V],S,U) & less(T,Q,W) & $comp({P},U,W)
      $comp({P},S,T) => stay
      $comp({P/R},S,T) ~> $comp({P},S,U) & $comp(R,S,W) & un(U,W,T)

      # oplus sss
      oplus(R,S,T) => dom(S,D) & dares(D,R,Q) & un(Q,S,T)
      # rimg sss
      rimg(R,A,B) => dres(A,R,S) & ran(S,B)
      # dompf ss
      dompf(F,A) => pfun(F) & dom(F,A)
      # comppf sss
      comppf(F,G,H) => pfun(F) & pfun(G) & comp(F,G,H)
      # drespf sss
      drespf(A,F,G) => pfun(F) & dres(A,F,G)
      """;

  /** A restriction f(A;R,S), which keeps a pair if {@code KEPT} and drops it if {@code DROPPED}. */
  private static final String RESTRICTION =
      """
      # f sss
      f(A;{},S) => S = {}
      f({};R,S) => rel(R) & S = WITHOUT
      f(A;{P/R},S) ~> when(closed(R)) & P = [X,Y] &
        (KEPT & f(A;R,T) & S = {P/T} or DROPPED & f(A;R,S))
      f(A;{P/R},S) ~> P = [X,Y] & less(R,P,Q) &
        (KEPT & $has(P,S,T) & f(A;Q,T) or DROPPED & f(A;Q,S))
      f(A;R,{P/S}) ~> P = [X,Y] & KEPT & $has(P,R,Q) & less(S,P,T) & f(A;Q,T)
      """;

  private RelationRules() {}

  static String text() {
    return TEXT
        + restriction("dres", "X", true)
        + restriction("dares", "X", false)
        + restriction("rres", "Y", true)
        + restriction("rares", "Y", false);
  }

  private static String restriction(String name, String component, boolean keepsMembers) {
    String operands = component.equals("X") ? "($1,$2," : "($2,$1,";
    return RESTRICTION
        .replace("# f", "# " + name)
        .replaceAll("f\\(([^;]+);([^,]+),", name + operands)
        .replace("WITHOUT", keepsMembers ? "{}" : "R")
        .replace("KEPT", component + (keepsMembers ? " in A" : " nin A"))
        .replace("DROPPED", component + (keepsMembers ? " nin A" : " in A"));
  }
}
