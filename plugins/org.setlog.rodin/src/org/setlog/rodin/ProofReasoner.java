package org.setlog.rodin;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.eventb.core.ast.Formula;
import org.eventb.core.ast.Predicate;
import org.eventb.core.seqprover.IConfidence;
import org.eventb.core.seqprover.IProofMonitor;
import org.eventb.core.seqprover.IProofRule;
import org.eventb.core.seqprover.IProverSequent;
import org.eventb.core.seqprover.IReasonerInput;
import org.eventb.core.seqprover.IReasonerInputReader;
import org.eventb.core.seqprover.IReasonerInputWriter;
import org.eventb.core.seqprover.IReasonerOutput;
import org.eventb.core.seqprover.IVersionedReasoner;
import org.eventb.core.seqprover.ProverFactory;
import org.eventb.core.seqprover.SerializeException;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.Watchdog;
import org.setlog.logic.Deadline;
import org.setlog.rodin.model.Origin;

/**
 * Closes a goal with a rule that names only the hypotheses that the proof needed. For a false goal
 * it answers with a step of {@link CounterexampleReasoner}.
 */
public final class ProofReasoner implements IVersionedReasoner {
  /** Raise it after a soundness fix, and only then: it marks every stored proof as broken. */
  private static final int VERSION = 1;

  static final String UNDECIDED = "setlog could not decide: ";

  private static final Duration LEAST_TO_READ = Duration.ofSeconds(1);
  private static final Duration LEAST_FOR_CONTRADICTION = Duration.ofMillis(20);

  @Override
  public String getReasonerID() {
    return "org.setlog.rodin.proof";
  }

  @Override
  public int getVersion() {
    return VERSION;
  }

  @Override
  public void serializeInput(IReasonerInput input, IReasonerInputWriter writer)
      throws SerializeException {
    ((StepInput) input).write(writer);
  }

  @Override
  public IReasonerInput deserializeInput(IReasonerInputReader reader) throws SerializeException {
    return new StepInput(reader);
  }

  @Override
  public IReasonerOutput apply(
      IProverSequent sequent, IReasonerInput input, @Nullable IProofMonitor monitor) {
    return Exhaustion.guard(
        () -> decide(sequent, (StepInput) input, monitor, candidate -> {}),
        reason -> ProverFactory.reasonerFailure(this, input, UNDECIDED + reason));
  }

  IReasonerOutput decide(
      IProverSequent sequent,
      StepInput input,
      @Nullable IProofMonitor monitor,
      Consumer<Counterexample> candidates) {
    // Rodin tries each auto tactic on ⊤ at start-up, when a job may be late, and alerts on failure.
    if (sequent.goal().getTag() == Formula.BTRUE) {
      return closing(sequent, List.of(), false, input);
    }
    Sequent problem;
    try {
      // The labels and constants come from the file of obligations, which Rodin must parse.
      Duration time = Collections.max(List.of(input.settings().limit(), LEAST_TO_READ));
      problem =
          Watchdog.run(
              time,
              () -> monitor != null && monitor.isCanceled(),
              deadline -> Sequents.of(sequent));
    } catch (Deadline.Reached e) {
      return ProverFactory.reasonerFailure(this, input, UNDECIDED + e.getMessage());
    }
    long start = System.nanoTime();
    Verdict verdict = ProverJob.decide(problem, input.settings(), monitor);
    if (verdict instanceof Verdict.Proved proved) {
      List<Predicate> needed =
          proved.needed().stream()
              .map(position -> problem.hypotheses().get(position).predicate())
              .toList();
      // A contradiction among them would be about as quick to find as the proof was.
      Duration time = Duration.ofNanos(System.nanoTime() - start).plus(LEAST_FOR_CONTRADICTION);
      boolean contradictory =
          !needed.isEmpty()
              && SharedProver.PROVER
                  .contradiction(needed, time, () -> monitor != null && monitor.isCanceled())
                  .isPresent();
      return closing(sequent, needed, contradictory, input);
    }
    if (verdict instanceof Verdict.Refuted refuted) {
      return new CounterexampleReasoner()
          .showing(sequent, refuted.counterexample(), input.settings());
    }
    Verdict.Unknown unknown = (Verdict.Unknown) verdict;
    unknown.candidate().map(Verdict.Candidate::values).ifPresent(candidates);
    return ProverFactory.reasonerFailure(
        this, input, UNDECIDED + unknown.reason() + hint(input.settings()));
  }

  /** Rodin's drop-down remembers its last entry, so the user may not know that refuting was off. */
  private static String hint(Settings settings) {
    if (settings.selectedOnly()) {
      return "; the goal may be false, but on the selected hypotheses only, setlog never refutes";
    }
    return settings.counterexamples() ? "" : "; the search for counterexamples is turned off";
  }

  private IProofRule closing(
      IProverSequent sequent, List<Predicate> needed, boolean contradictory, StepInput input) {
    return ProverFactory.makeProofRule(
        this,
        input,
        sequent.goal(),
        new LinkedHashSet<>(needed),
        IConfidence.DISCHARGED_MAX,
        ProofLabel.of(Origin.of(sequent).names(needed), contradictory));
  }
}
