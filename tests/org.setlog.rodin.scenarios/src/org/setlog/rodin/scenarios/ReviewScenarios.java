package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eventb.core.IAxiom;
import org.eventb.core.IGuard;
import org.eventb.core.IInvariant;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.eventbExtensions.Tactics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.setlog.rodin.Activator;
import org.setlog.rodin.SetlogPreferences;

/** The markers that follow a build. The auto-prover is off. */
@Timeout(60)
class ReviewScenarios {
  private static List<String> markers(Counter counter) throws CoreException, InterruptedException {
    counter.build();
    Job.getJobManager().join(Activator.JOBS, null);
    for (IMarker marker : Markers.in(counter.example().project())) {
      boolean isFalse = marker.getAttribute(IMarker.MESSAGE, "").contains(" is false");
      assertThat(marker.getAttribute(IMarker.SEVERITY))
          .isEqualTo(isFalse ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    }
    return Markers.described(counter.example().project()).stream()
        .map(text -> text.replaceAll(", so .*| \\(\\w+ = .*", ""))
        .toList();
  }

  @Test
  void contradictoryAxiomsAreFlaggedUntilRepaired() throws CoreException, InterruptedException {
    Counter counter = Counter.create("axioms", "x < top");
    assertThat(markers(counter)).isEmpty();

    IAxiom wrong = Elements.predicate(counter.context(), IAxiom.ELEMENT_TYPE, "axm2", "top > 20");
    assertThat(markers(counter))
        .containsExactly(
            "Counter.bum: the axioms contradict each other (axm1, axm2)",
            "Limit.buc/axm2: the axioms contradict each other (axm1, axm2)");
    assertThat(
            counter
                .example()
                .project()
                .findMarkers("org.setlog.rodin.contradiction", false, IResource.DEPTH_ONE))
        .hasSize(2);

    wrong.setPredicateString("top > 2", null);
    assertThat(markers(counter)).isEmpty();
  }

  @Test
  void contradictoryInvariantsAreFlaggedButAFalseTheoremIsOnlyFalse()
      throws CoreException, InterruptedException {
    Counter counter = Counter.create("invariants", "x < top");
    IInvariant wrong =
        Elements.predicate(counter.machine(), IInvariant.ELEMENT_TYPE, "inv2", "x > 20");
    assertThat(markers(counter))
        .containsExactly(
            "Counter.bum/INITIALISATION: INITIALISATION/inv2/INV is false: INITIALISATION does not establish the invariant inv2",
            "Counter.bum/inv2: the axioms and invariants contradict each other (axm1, inv1, inv2)");

    wrong.setTheorem(true, null);
    assertThat(markers(counter))
        .containsExactly("Counter.bum/inv2: inv2/THM is false: the theorem inv2 does not follow");
  }

  @Test
  void deadEventAndIllDefinedGuardAreMarkedWhereTheyStand()
      throws CoreException, InterruptedException {
    Counter counter = Counter.create("guards", "x > top");
    assertThat(markers(counter))
        .singleElement()
        .asString()
        .startsWith("Counter.bum/raise: the event raise can never fire")
        .endsWith("(inv1, grd1)");

    counter.setGuard("x < top ∧ top ÷ x > 0");
    assertThat(markers(counter))
        .containsExactly(
            "Counter.bum/raise/grd1: raise/grd1/WD is false: grd1 of raise is not well defined");
  }

  @Test
  void guardThatRodinRejectsMakesTheMachineIncomplete() throws CoreException, InterruptedException {
    Counter counter = Counter.create("rejected", "x < top");
    Elements.predicate(counter.machine().getEvents()[1], IGuard.ELEMENT_TYPE, "grd3", "x = TRUE");
    assertThat(markers(counter))
        .containsExactly("Counter.bum: Rodin left out raise/grd3 because of errors");
  }

  @Test
  void markerOutlastsAnEditThatChangesNoObligation() throws CoreException, InterruptedException {
    Counter counter = Counter.create("commented", "x ≤ top");
    List<String> before = markers(counter);
    assertThat(before).hasSize(1);
    counter.machine().setComment("Only a comment.", null);
    assertThat(markers(counter)).isEqualTo(before);
  }

  @Test
  void reviewedObligationIsCheckedToo() throws CoreException, InterruptedException {
    Counter counter = Counter.create("reviewed", "x ≤ top");
    counter.prove(Tactics.review(IConfidence.REVIEWED_MAX));
    assertThat(markers(counter)).singleElement().asString().contains(Counter.RAISE + " is false");
  }

  @Test
  void preferenceTakesTheMarkersAwayAndBringsThemBack() throws CoreException, InterruptedException {
    Counter counter = Counter.create("switched", "x ≤ top");
    assertThat(markers(counter)).hasSize(1);
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(SetlogPreferences.NODE);
    try {
      preferences.putBoolean(SetlogPreferences.BACKGROUND, false);
      assertThat(markers(counter)).isEmpty();
    } finally {
      preferences.remove(SetlogPreferences.BACKGROUND);
    }
    assertThat(markers(counter)).hasSize(1);
  }
}
