package org.setlog.lang.answers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '"',
      textBlock =
          """
      {a,b,a} = {b,a} ==> yes
      {X,Y} = {1,2} ==> X=1,Y=2; X=2,Y=1
      {a/R} = {a,b} ==> R={b}; R={a,b}
      {a/X} = {b/X} ==> X={b,a/_N1} | b nin _N1, a nin _N1, set(_N1)
      X = {a/X} ==> X={a/_N1} | set(_N1)
      X = f(X) ==> no
      X = {a/b} ==> no
      X in X ==> no
      X in A ==> A={X/_N1} | X nin _N1, set(_N1)
      X in {1,2,3} & X nin {2} ==> X=1; X=3
      2+3 in {5} ==> no
      [X,Y] neq [a,b] ==> yes | X neq a; X=a | Y neq b
      {X} neq {X,X} ==> no
      set(X) & integer(X) ==> no
      nset(a) & ninteger({}) & npair([a]) & pair([a,b]) ==> yes
      un({1},{2},C) ==> C={1,2}
      un(A,B,{1}) ==> A={1},B={}; A={1},B={1}; A={},B={1}
      un(A,B,C) & un(B,A,D) & C neq D ==> no
      un(a,{},C) ==> no
      inters({1,2},{2,3},C) & diff({1,2},{2,3},D) & sdiff({1,2},{2,3},E) ==> C={2},D={1},E={1,3}
      less({1,2},1,B) ==> B={2}
      subset({X},{1,2}) ==> X=1; X=2
      ssubset({1},{1}) ==> no
      disj({X},{1}) ==> yes | X neq 1
      ninters(X,X,X) ==> no
      nun({1},{2},{1}) & ndiff({1},{1},{1}) & nsubset({1},{}) & ndisj({1},{1}) & nsize({1},2) ==> yes
      size({X,Y},1) ==> Y=X
      size(int(1,1000000000000),N) ==> N=1000000000000
      size(A,2) & subset(A,{a}) ==> no
      smin({3,1,2},M) & smax({3,1,2},N) & sum({3,1,2},S) ==> M=1,N=3,S=6
      smin({X,5},3) ==> X=3
      dom({[1,a],[2,b]},D) & ran({[1,a],[2,a]},R) ==> D={1,2},R={a}
      pfun(F) & dom(F,{a,b}) ==> F={[a,_N1],[b,_N2]}
      inv({[1,a]},S) & id({1},I) ==> S={[a,1]},I={[1,1]}
      comp({[1,a],[2,b]},{[a,x],[a,y]},T) ==> T={[1,x],[1,y]}
      dres({1},{[1,a],[2,b]},S) & dares({1},{[1,a],[2,b]},T) ==> S={[1,a]},T={[2,b]}
      rres({[1,a],[2,b]},{a},S) & rares({[1,a],[2,b]},{a},T) ==> S={[1,a]},T={[2,b]}
      oplus({[1,a],[2,b]},{[1,c]},T) & rimg({[1,a],[2,b]},{2},B) ==> T={[1,c],[2,b]},B={b}
      pfun({[1,X],[1,a]}) ==> X=a
      apply({[1,a],[2,b]},X,b) ==> X=2
      applyTo({[1,a],[2,b],[2,c]},X,Y) ==> X=1,Y=a
      dompf({[1,a]},A) & comppf({[1,a]},{[a,b]},H) & drespf({},{[1,a]},G) ==> A={1},H={[1,b]},G={}
      ndom({a},{}) & nrel({a}) & npfun({[1,a],[1,b]}) & napply({[1,a]},1,b) ==> yes
      foplus({[1,a],[2,b]},1,c,G) ==> G={[1,c],[2,b]}
      X in int(1,3) ==> X=1; X=2; X=3
      int(M,N) = {2,3,4} ==> M=2,N=4
      A = int(1,N) & 5 in A & N < 5 ==> no
      A = cp({1,2},{a}) ==> A={[1,a],[2,a]}
      A = cp(B,{a}) ==> A=cp(B,{a}) | set(B)
      cp(A,B) = {[1,a],[2,a]} ==> A={1,2},B={a}
      cp(A,B) = {[1,a],[2,b]} ==> no
      S = ris(X in int(1,5),[Y],X > 3,Y,Y is X*X) ==> S={16,25}
      S is ris([X,Y] in {[1,a],b},true) ==> S={[1,a]}
      3 in ris(X in D,X > 3) ==> no
      A = ris(Z in {a,2},Z > 1) ==> A={2}
      {Y} = ris(Z in B,Z > Y) ==> no
      X in {a,1} & X > 0 ==> X=1
      3 nin ris(X in {2,3},X > 2) ==> no
      S = {X : (X in {1,2,3} & X > 1)} ==> S={2,3}
      foreach(X in {1,2},X < N) & N < 4 ==> N=3
      foreach([X in {1,2},Y in {3,4}],X < Y) ==> yes
      foreach(X in int(1,100),X > 0 or X > -1) ==> yes
      foreach([X,Y] in {a},true) ==> no
      exists([X,Y] in {a,[1,2]},X < Y) & nforeach(X in {1,2},X < 2) & nexists(X in {1},X > 1) ==> yes
      let([Y],Y is 2+1,Z = Y) ==> Z=3
      nlet([Y],Y is 2+1,Y = 3) ==> no
      A is -7 div 2 & B is -7 mod 2 & C is 7/2 & D is -7 // 2 & E is 2**70 ==> A=-4,B=1,C=3.5,D=-3,E=1180591620717411303424
      7 is 2*X+1 ==> X=3
          X in {1.5,2} & Y is X*2 ==> X=2,Y=4; X=1.5,Y=3.0
          X > 0 ==> yes | X > 0, integer(X)
          X - X =:= 0 & X = a ==> no
          assert(p(1)) & neg(p(2)) & assert(p(2)) & neg(p(2)) ==> no
      X > 5 & X < 8 & X neq 6 ==> X=7
      X < Y & Y < X ==> no
      2*X =:= 2*Y+1 ==> no
      neg(X in {1,2}) & X in {1,2,3} ==> X=3
      neg(ssubset(A,{1})) & A in {{},{1}} ==> A={1}
      X in {1,2} & (X = 1 implies false) ==> X=2
      dom(R,D) & size(R,N) & size(D,M) & M > N ==> no
      foreach(X in A,X > 0) & foreach(Y in A,Y < 0) & size(A,N) & N > 7 ==> no
      A is X*Y & B is Y*X & A neq B ==> no
      (X in {1,2})! ==> X=1
      naf 1 in {2} & X = 1 ==> X=1
      naf X in {2} ==> no
      X = 1 or X = 1 ==> X=1
      f(a,b) =.. L & functor(T,g,1) & arg(1,T,c) & name(N,[97]) ==> L=[f,a,b],T=g(c),N=a
      var(X) & X = 1 & nonvar(X) & X == 1 & X @< a ==> X=1
      delay(ground(X),nonvar(X)) & X = 1 & mode(solver) ==> X=1
      """)
  void givesTheAnswers(String goal, String answers) {
    assertThat(Running.shown("", goal + " .")).isEqualTo(answers.replace(" ", ""));
  }
}
