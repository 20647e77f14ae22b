package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eventb.core.IEvent;
import org.eventb.core.IGuard;
import org.eventb.core.IPSRoot;
import org.eventb.core.IParameter;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.eventb.core.pm.IUserSupport;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.eventbExtensions.Tactics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.setlog.rodin.ProveJob;
import org.setlog.rodin.Refutation;
import org.setlog.rodin.Refutations;
import org.setlog.rodin.SetlogTactic;
import org.setlog.rodin.Settings;
import org.setlog.rodin.Summary;

@Timeout(60)
class ProveJobScenarios {
  private static final Settings PATIENT = new Settings(Duration.ofHours(1), false, true);

  static Summary prove(Object... elements) throws InterruptedException {
    ProveJob job = new ProveJob(List.of(elements), PATIENT, attempt -> {});
    job.schedule();
    job.join();
    assertThat(job.getResult().isOK()).as("%s", job.getResult()).isTrue();
    return job.summary();
  }

  @Test
  void provesAProjectSavesItAndLeavesItAloneAfterwards()
      throws CoreException, IOException, InterruptedException {
    Counter counter = Counter.create("job-project", "x < top");
    assertThat(prove(counter.example().project()).text()).isEqualTo("2 proved, 0 false, 0 open.");
    assertThat(counter.steps()).containsExactly("setlog: inv1, grd1, grd2");
    Path file = Path.of(counter.machine().getPRRoot().getResource().getLocationURI());
    String saved = Files.readString(file);
    assertThat(saved).contains("setlog: inv1, grd1, grd2");
    assertThat(prove(counter.machine()).text())
        .isEqualTo("0 proved, 0 false, 0 open, 2 already proved.");
    assertThat(file).hasContent(saved);
  }

  @Test
  void takesAnEventOrOneObligation() throws CoreException, InterruptedException {
    Counter counter = Counter.create("job-parts", "x ≤ top");
    assertThat(prove(counter.raise()).refuted()).containsExactly(counter.raise());
    assertThat(prove(counter.machine().getEvents()[0]).text())
        .isEqualTo("1 proved, 0 false, 0 open.");
    assertThat(ProveJob.accepts("text")).isFalse();
  }

  @Test
  void finishesAUsersPartialProofFromWhereItStopped() throws CoreException, InterruptedException {
    Counter counter = Counter.create("job-partial", "x < top");
    counter.prove(Tactics.doCase("x = 0"));
    String first = counter.steps().get(0);
    assertThat(prove(counter.raise()).proved()).isOne();
    assertThat(counter.steps()).startsWith(first).hasSizeGreaterThan(2);
    assertThat(counter.raise().getHasManualProof()).isTrue();
  }

  @Test
  void keepsAUsersFalseLemmaAndDoesNotBlameTheObligation()
      throws CoreException, InterruptedException {
    Counter counter = Counter.create("job-astray", "x < top");
    counter.prove(Tactics.lemma("x = 0"));
    assertThat(prove(counter.raise()).open()).containsExactly(counter.raise());
    assertThat(counter.steps().get(0)).startsWith("ah");
    assertThat(Refutations.isFalse(counter.raise())).isFalse();
    Refutation below = Refutations.of(counter.raise(), () -> false).orElseThrow();
    assertThat(below.state()).isEqualTo(Refutation.State.HOLDS);
    assertThat(below.atRoot()).isFalse();
  }

  @Test
  void leavesAReviewedProofAlone() throws CoreException, InterruptedException {
    Counter counter = Counter.create("job-reviewed", "x < top");
    counter.prove(Tactics.review(IConfidence.REVIEWED_MAX));
    assertThat(prove(counter.raise()).skipped()).isOne();
    assertThat(counter.raise().getConfidence()).isEqualTo(IConfidence.REVIEWED_MAX);
  }

  @Test
  void leavesABrokenManualProofAloneButRedoesItsOwn() throws CoreException, InterruptedException {
    Counter counter = Counter.create("job-broken", "x < top");
    counter.prove(new SetlogTactic(PATIENT));
    counter.setGuard("x + 1 ≤ top");
    assertThat(counter.raise().isBroken()).isTrue();
    assertThat(prove(counter.raise()).proved()).isOne();
    counter.setGuard("x < top ∨ step = 0");
    counter.prove(
        (node, monitor) -> {
          for (Predicate hypothesis : node.getSequent().hypIterable()) {
            if (hypothesis.getTag() == Formula.LOR) {
              return Tactics.disjE(hypothesis).apply(node, monitor);
            }
          }
          throw new AssertionError("no disjunction");
        },
        Tactics.doCase("x = 0"));
    List<String> steps = counter.steps();
    counter.setGuard("x < top");
    assertThat(prove(counter.raise()).skipped()).isOne();
    assertThat(counter.steps()).isNotEmpty().isEqualTo(steps);
  }

  @Test
  void leavesAProofWithUnsavedChangesAlone() throws CoreException, InterruptedException {
    Counter counter = Counter.create("job-edited", "x < top");
    IUserSupport editor = counter.openRaise();
    try {
      editor.applyTactic(Tactics.doCase("x = 0"), false, null);
      assertThat(prove(counter.machine()).text())
          .isEqualTo("1 proved, 0 false, 0 open, 1 left alone.");
    } finally {
      editor.dispose();
    }
  }

  @Test
  void cancelKeepsWhatWasProvedBeforeIt() throws CoreException, InterruptedException {
    Counter counter = Counter.create("job-cancelled", "x < top");
    Elements.predicate(
            counter.machine().getEvents()[1],
            IGuard.ELEMENT_TYPE,
            "hard",
            "¬(" + String.join(" ∧ ", Goals.pigeons()) + ")")
        .setTheorem(true, null);
    for (int i = 0; i < Goals.PIGEONS; i++) {
      IEvent raise = counter.machine().getEvents()[1];
      raise.createChild(IParameter.ELEMENT_TYPE, null, null).setIdentifierString("p" + i, null);
    }
    counter.build();
    List<ProveJob> job = new ArrayList<>();
    job.add(new ProveJob(List.of(counter.machine()), PATIENT, attempt -> job.get(0).cancel()));
    job.get(0).schedule();
    job.get(0).join();
    assertThat(job.get(0).summary().cancelled()).isTrue();
    assertThat(job.get(0).summary().open()).isEmpty();
    IPSRoot statuses = counter.machine().getPSRoot();
    assertThat(statuses.getStatus("INITIALISATION/inv1/INV").getConfidence())
        .isEqualTo(IConfidence.DISCHARGED_MAX);
    assertThat(statuses.getStatus("raise/hard/THM").getConfidence())
        .isEqualTo(IConfidence.UNATTEMPTED);
    assertThat(statuses.getRodinFile().hasUnsavedChanges()).isFalse();
  }
}
