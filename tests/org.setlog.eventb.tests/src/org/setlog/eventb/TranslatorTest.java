package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setlog.eventb.Translator.Translation;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.eval.Evaluator;
import org.setlog.logic.eval.Truth;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Value;

class TranslatorTest {
  record Meaning(Truth truth, String predicate) {}

  private static final Model MODEL =
      new Model(
          Map.of(Sort.carrier("S"), 2, Sort.carrier("T"), 3),
          Map.of("x", Value.of(1), "x'", Value.of(2)));

  private static final List<String> FIRST_VERSION =
      List.of("id({1})={1↦1}", "prj1({1↦2})={1↦2↦1}", "prj2({1↦2})={1↦2↦2}");

  /** An assignment is never part of a sequent. */
  private static final Set<String> NO_PART_OF_A_PREDICATE =
      Set.of("NO_TAG", "BECOMES_EQUAL_TO", "BECOMES_MEMBER_OF", "BECOMES_SUCH_THAT");

  static List<Meaning> meanings() throws IOException {
    try (InputStream table = TranslatorTest.class.getResourceAsStream("meanings.tsv")) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split("\t"))
          .map(cells -> new Meaning(Truth.valueOf(cells[0]), cells[1]))
          .toList();
    }
  }

  static List<String> firstVersion() {
    return FIRST_VERSION;
  }

  @Test
  void everyTagOfRodinIsTranslated() throws IOException, IllegalAccessException {
    List<Predicate> samples = new ArrayList<>();
    meanings().forEach(meaning -> samples.add(new Formulas().parse(meaning.predicate())));
    FIRST_VERSION.forEach(text -> samples.add(parseFirstVersion(text)));
    samples.add(new Formulas().parse("$P"));
    Set<Integer> translated = new HashSet<>();
    for (Predicate sample : samples) {
      Translator.translate(sample);
      addTags(sample, translated);
    }
    List<String> missing = new ArrayList<>();
    for (Field field : Formula.class.getFields()) {
      String name = field.getName();
      boolean isTag = field.getType() == int.class && !name.startsWith("FIRST_");
      if (isTag
          && !NO_PART_OF_A_PREDICATE.contains(name)
          && !translated.contains(field.getInt(null))) {
        missing.add(name);
      }
    }
    assertThat(translated).hasSizeGreaterThan(80);
    assertThat(missing).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("meanings")
  void theEvaluatorGivesEventBsMeaning(Meaning meaning) {
    Translation translation = Translator.translate(new Formulas().parse(meaning.predicate()));
    assertThat(judge(translation.term())).isEqualTo(meaning.truth());
    assertThat(translation.understood()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("meanings")
  void predicateCalledTotalHasNoConditionInRodin(Meaning meaning) {
    Predicate predicate = new Formulas().parse(meaning.predicate());
    boolean conditional = predicate.getWDPredicate().getTag() != Formula.BTRUE;
    assertThat(WellDefinedness.inRodinsWords(predicate)).contains(predicate.getWDPredicate());
    assertThat(Translator.translate(predicate).total() && conditional).isFalse();
  }

  @ParameterizedTest
  @MethodSource("firstVersion")
  void theUnaryOperatorsOfTheFirstVersionKeepTheirMeaning(String text) {
    assertThat(judge(Translator.translate(parseFirstVersion(text)).term())).isEqualTo(Truth.TRUE);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 50, 99, 100})
  void longConjunctionHasRodinsCondition(int falseAt) {
    String conjuncts =
        IntStream.range(0, 100)
            .mapToObj(i -> i == falseAt ? "x=0" : i % 2 == 0 ? "x≥0" : "1÷(" + i + "−51∗x)≤1")
            .collect(Collectors.joining(" ∧ "));
    Predicate predicate = new Formulas().parse(conjuncts);
    assertThat(judge(WellDefinedness.of(predicate, Valuation.term(predicate))))
        .isEqualTo(judge(Translator.translate(predicate.getWDPredicate()).term()))
        .isEqualTo(falseAt <= 51 ? Truth.TRUE : Truth.FALSE);
  }

  @Test
  void carrierSetIsTheUniverseOfItsSortAndItsSubsetIsConstant() {
    Sort sets = Sort.set(Sort.carrier("S"));
    assertThat(Translator.translate(new Formulas().parse("A⊆S")).term())
        .isEqualTo(Term.of(Op.SUBSET, Term.constant("A", sets), Term.nullary(Op.UNIVERSE, sets)));
  }

  @Test
  void untypedPredicateIsRefused() {
    Predicate untyped =
        FormulaFactory.getDefault().parsePredicate("a=b", null).getParsedPredicate();
    assertThatIllegalArgumentException().isThrownBy(() -> Translator.translate(untyped));
  }

  private static Predicate parseFirstVersion(String text) {
    return new Formulas(FormulaFactory.getV1Default()).parse(text);
  }

  private static Truth judge(Term formula) {
    return new Evaluator(MODEL, Deadline.never()).judge(formula);
  }

  static void addTags(Formula<?> formula, Set<Integer> tags) {
    tags.add(formula.getTag());
    for (int i = 0; i < formula.getChildCount(); i++) {
      addTags(formula.getChild(i), tags);
    }
  }
}
