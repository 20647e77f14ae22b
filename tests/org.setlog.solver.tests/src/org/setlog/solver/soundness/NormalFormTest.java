package org.setlog.solver.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Term;
import org.setlog.logic.random.ModelSearch;
import org.setlog.logic.random.RandomSequent;
import org.setlog.logic.random.RandomTerms;
import org.setlog.logic.random.Terms;
import org.setlog.logic.values.Model;
import org.setlog.solver.normal.Normaliser;

class NormalFormTest {
  private static final int TRIES = 18;

  @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void meansTheSameAsTheFormula(@ForAll long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Term formula = new RandomTerms(random, 2).formula(1 + random.nextInt(3));
    assertThat(difference(formula))
        .as(
            () ->
                new RandomSequent(List.of(), formula)
                    .shrink(each -> difference(each.goal()).isPresent())
                    .toString())
        .isEmpty();
  }

  private static Optional<Model> difference(Term formula) {
    Term normal = new Normaliser(Deadline.never()).normal(formula);
    return ModelSearch.anyKind(List.of(Terms.not(Term.of(Op.IFF, formula, normal))), TRIES);
  }
}
