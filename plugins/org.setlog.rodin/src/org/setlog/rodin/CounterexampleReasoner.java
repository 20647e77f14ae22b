package org.setlog.rodin;

import java.util.Optional;
import java.util.Set;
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
import org.setlog.eventb.Recheck;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;

/**
 * Shows a counterexample as the name of a step that leaves its goal as it is.
 *
 * <p>Rodin reuses a step when hypotheses are added, which is just how a user gets rid of a
 * counterexample. Two things keep it from reusing this one. The step is <em>uncertain</em>, so
 * rebuilding a proof replays it, and skips it if that fails. And the reasoner is <em>context
 * dependent</em>, so Rodin asks before it copies the step from one open proof to another.
 */
public final class CounterexampleReasoner implements IVersionedReasoner {
  private static final String ID = "org.setlog.rodin.counterexample";
  private static final int VERSION = 1;

  /** A step as read from a proof file. Rodin replays it before it shows it. */
  private static final class Stored extends StepInput {
    private final Predicate goal;
    private final String label;

    Stored(IReasonerInputReader reader) throws SerializeException {
      super(reader);
      goal = reader.getGoal();
      label = reader.getDisplayName();
    }
  }

  static boolean made(@Nullable IProofRule rule) {
    return rule != null && rule.generatedBy() instanceof CounterexampleReasoner;
  }

  /** The stored form of the rule's counterexample, if it shows one. */
  static Optional<String> values(@Nullable IProofRule rule) {
    return rule != null && made(rule) && rule.generatedUsing() instanceof StepInput input
        ? Optional.of(input.values())
        : Optional.empty();
  }

  @Override
  public String getReasonerID() {
    return ID;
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
    return new Stored(reader);
  }

  @Override
  public IReasonerOutput apply(
      IProverSequent sequent, IReasonerInput input, @Nullable IProofMonitor monitor) {
    return Exhaustion.guard(
        () -> replay(sequent, input, monitor),
        reason -> ProverFactory.reasonerFailure(this, input, ProofReasoner.UNDECIDED + reason));
  }

  private IReasonerOutput replay(
      IProverSequent sequent, IReasonerInput input, @Nullable IProofMonitor monitor) {
    if (!sequent.hypIterable().iterator().hasNext()) {
      return answerReuseCheck(sequent.goal(), input);
    }
    StepInput step = (StepInput) input;
    Sequent problem = Sequents.of(sequent);
    Recheck recheck =
        SharedProver.PROVER.recheck(
            step.values(), problem, Refutation.TIME, () -> monitor != null && monitor.isCanceled());
    if (recheck instanceof Recheck.Holds holds) {
      return showing(sequent, holds.counterexample(), step.settings());
    }
    if (ProverJob.decide(problem, step.settings(), monitor) instanceof Verdict.Refuted refuted) {
      return showing(sequent, refuted.counterexample(), step.settings());
    }
    return ProverFactory.reasonerFailure(this, input, "setlog finds no counterexample any more");
  }

  /**
   * Rodin asks whether a step may be reused by replaying it with only the hypotheses that it names:
   * none. The builder asks this of stored steps, and would mark their proofs as broken on a no; yes
   * is true, since the values still falsify the bare goal. For a step of an open proof, a yes would
   * have it copied unchecked.
   */
  private IReasonerOutput answerReuseCheck(Predicate goal, IReasonerInput input) {
    if (input instanceof Stored stored && stored.goal.equals(goal)) {
      return step(goal, stored.label, new StepInput(stored));
    }
    return ProverFactory.reasonerFailure(this, input, "a counterexample is never reused");
  }

  IProofRule showing(IProverSequent sequent, Counterexample counterexample, Settings settings) {
    String summary =
        counterexample.bindings().isEmpty()
            ? "the goal is false as it stands"
            : counterexample.summary();
    return step(
        sequent.goal(),
        "setlog counterexample: " + summary,
        new StepInput(settings, counterexample.stored()));
  }

  private IProofRule step(Predicate goal, String label, StepInput input) {
    return ProverFactory.makeProofRule(
        this,
        input,
        goal,
        Set.of(),
        IConfidence.UNCERTAIN_MAX,
        label,
        ProverFactory.makeAntecedent(goal));
  }
}
