package org.setlog.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          foreach([X,Y] in R,[Z],Z > N,Z is X+Y) ~ R N
          exists([X in A,Y in X],Y = B) & X = 1 ~ A B X
          foreach(X in X,true) ~ X
          let([V],dom(R,V),V = W) ~ R W
          S = {X : exists([Y],[X,Y] in R)} ~ S R
          S = ris(X in D,X > M,[X,K]) ~ S D M K
          """)
  void findsTheFreeVariables(String goal, String free) {
    assertThat(Scopes.freeVariables(Reader.goal(goal))).containsExactly(free.split(" "));
  }
}
