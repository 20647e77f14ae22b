package org.setlog.rodin;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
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
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;

/**
 * Closes a goal with a rule that names only the hypotheses that the proof needed. For a false goal
 * it answers with a step of {@link CounterexampleReasoner}.
 */
public final class ProofReasoner implements IVersionedReasoner {
  /** Raise it after a soundness fix, and only then: it marks every stored proof as broken. */
  private static final int VERSION = 1;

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
    // Rodin tries each auto tactic on ⊤ at start-up, when a job may be late, and alerts on failure.
    if (sequent.goal().getTag() == Formula.BTRUE) {
      return closing(sequent, Set.of(), input);
    }
    Duration limit = ((StepInput) input).limit();
    Sequent problem = Sequents.of(sequent);
    Verdict verdict = ProverJob.decide(problem, limit, monitor);
    if (verdict instanceof Verdict.Proved proved) {
      Set<Predicate> needed = new LinkedHashSet<>();
      for (int position : proved.needed()) {
        needed.add(problem.hypotheses().get(position).predicate());
      }
      return closing(sequent, needed, input);
    }
    if (verdict instanceof Verdict.Refuted refuted) {
      return new CounterexampleReasoner().showing(sequent, refuted.counterexample(), limit);
    }
    String reason = ((Verdict.Unknown) verdict).reason();
    return ProverFactory.reasonerFailure(this, input, "setlog could not decide: " + reason);
  }

  private IProofRule closing(IProverSequent sequent, Set<Predicate> needed, IReasonerInput input) {
    return ProverFactory.makeProofRule(
        this, input, sequent.goal(), needed, IConfidence.DISCHARGED_MAX, "setlog");
  }
}
