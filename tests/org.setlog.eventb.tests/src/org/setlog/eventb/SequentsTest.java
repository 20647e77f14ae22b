package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.setlog.eventb.files.InputException;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.files.Projects;
import org.setlog.logic.Deadline;

/** No wrong verdict on the labelled sequents, and the right one on those of the landing gear. */
class SequentsTest {
  private static final Path FOLDER = Path.of("src/org/setlog/eventb/sequents");
  private static final Prover PROVER = new Prover();

  /** For a sequent that must be decided; far more than it takes. */
  private static final Duration AMPLE = Duration.ofMinutes(1);

  /** For a sequent that may stay unknown, so that running out of time fails nothing. */
  private static final Duration BRIEF = Duration.ofSeconds(1);

  static List<Arguments> sequents() throws IOException, InputException {
    Map<String, String> statuses =
        Files.readAllLines(FOLDER.resolve("expected.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .collect(Collectors.toMap(cells -> cells[1], cells -> cells[2]));
    List<Obligation> obligations = Projects.at(FOLDER).get(0).components().get(0).read();
    assertThat(obligations).hasSize(92).hasSameSizeAs(statuses.keySet());
    return obligations.stream()
        .map(one -> Arguments.of(Named.of(one.name(), one), statuses.get(one.name())))
        .toList();
  }

  @ParameterizedTest(name = "{0} is {1}")
  @MethodSource("sequents")
  void verdictAgreesWithTheLabel(Obligation obligation, String status)
      throws Obligation.UnreadableException {
    boolean mustDecide = obligation.name().startsWith("lgs_");
    Sequent sequent = obligation.load(Deadline.never()).sequent();
    Verdict verdict = PROVER.prove(sequent, mustDecide ? AMPLE : BRIEF, () -> false);
    assertThat(sequent.complete()).isTrue();
    if (!mustDecide && verdict instanceof Verdict.Unknown unknown) {
      assertThat(unknown.reason()).doesNotContain("internal error", "did not pass");
    } else {
      assertThat(verdict)
          .isInstanceOf(status.equals("valid") ? Verdict.Proved.class : Verdict.Refuted.class);
    }
  }
}
