package org.setlog.eventb.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Prover;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.explain.Explanation;
import org.setlog.eventb.files.LoadedObligation;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.findings.Attempts;
import org.setlog.eventb.findings.Cause;
import org.setlog.eventb.findings.Finding;

/**
 * Turns verdicts and findings into a report: it groups the false obligations of each event by their
 * cause, and explains them. One thread uses it.
 */
public final class Reporter {
  /** Beyond this, the report has the bare values. */
  private static final Duration TIME_TO_EXPLAIN = Duration.ofSeconds(5);

  private static final BooleanSupplier NEVER = () -> false;

  private record Held(Result result, Optional<Obligation> obligation) {
    String event() {
      return obligation.map(Obligation::eventKey).orElse("");
    }
  }

  private final Prover prover;
  private final Report report;
  private final boolean explains;
  private final Consumer<Finding> listener;
  private final List<Held> event = new ArrayList<>();
  private Tally tally = Tally.NONE;
  private boolean found;

  /**
   * @param out must encode in UTF-8
   * @param listener hears of each finding, before its component ends
   */
  public Reporter(
      Prover prover, Format format, PrintWriter out, boolean verbose, Consumer<Finding> listener) {
    this.prover = prover;
    this.report = format.open(out, verbose);
    this.explains = format != Format.JSON;
    this.listener = listener;
  }

  /** Without the obligation, a counterexample stands alone and has only its values. */
  public void add(Result result, Optional<Obligation> obligation) {
    Held next = new Held(result, obligation);
    if (!event.isEmpty() && !event.get(0).event().equals(next.event())) {
      endEvent();
    }
    tally = tally.plus(Tally.of(result));
    event.add(next);
    // Only a false obligation can share its cause with one that is still to come.
    if (next.event().isEmpty() || !(event.get(0).result.answer() instanceof Answer.Refuted)) {
      endEvent();
    }
  }

  /**
   * Ends a component.
   *
   * @param findings those for the listener
   * @param told those that the user has had as an error message already
   */
  public void conclude(List<Finding> findings, List<Finding> told) {
    endEvent();
    findings.forEach(listener);
    found |= !findings.isEmpty() || !told.isEmpty();
    report.conclude(Stream.concat(told.stream(), findings.stream()).toList());
  }

  /** Of the results so far. */
  public Tally tally() {
    return tally;
  }

  /** Writes the rest. Gives the exit status, bad input aside. */
  public int finish(boolean strict) throws IOException {
    assert event.isEmpty() : "the last component is concluded";
    report.finish();
    return tally.proved() < tally.total() || strict && found
        ? ExitStatus.NOT_ALL_PROVED
        : ExitStatus.ALL_PROVED;
  }

  private void endEvent() {
    Map<Obligation, Result> refuted = new HashMap<>();
    List<Cause.Member> members = new ArrayList<>();
    for (Held held : event) {
      if (held.result.answer() instanceof Answer.Refuted answer && held.obligation.isPresent()) {
        refuted.put(held.obligation.get(), held.result);
        members.add(new Cause.Member(held.obligation.get(), answer.values().plain()));
      }
    }
    List<Cause> causes = Cause.of(prover, members, NEVER);
    for (Held held : event) {
      Obligation obligation = held.obligation.orElse(null);
      if (!explains || obligation == null) {
        report.add(List.of(held.result));
      } else if (!refuted.containsKey(obligation)) {
        report.add(List.of(withCandidateExplained(held.result, obligation)));
      } else {
        causes.stream()
            .filter(cause -> cause.members().get(0).obligation() == obligation)
            .forEach(cause -> report.add(explained(cause, refuted)));
      }
    }
    event.clear();
    causes.forEach(cause -> cause.findings(NEVER).forEach(listener));
  }

  private List<Result> explained(Cause cause, Map<Obligation, Result> results) {
    return cause.members().stream()
        .map(
            one ->
                results
                    .get(one.obligation())
                    .with(new Answer.Refuted(explained(one.values(), one.obligation()))))
        .toList();
  }

  private Result withCandidateExplained(Result result, Obligation obligation) {
    if (result.answer() instanceof Answer.Unknown unknown && unknown.candidate().isPresent()) {
      Answer.Candidate bare = unknown.candidate().get();
      Answer.Values values = explained(bare.values().plain(), obligation);
      return result.with(
          new Answer.Unknown(
              unknown.reason(), Optional.of(new Answer.Candidate(values, bare.unchecked()))));
    }
    return result;
  }

  private Answer.Values explained(Counterexample values, Obligation obligation) {
    return Attempts.within(TIME_TO_EXPLAIN, NEVER, obligation::load)
        .map(
            loaded ->
                new Answer.Values(
                    values,
                    Explanation.of(
                        prover,
                        values,
                        loaded.sequent(),
                        obligation::setting,
                        TIME_TO_EXPLAIN,
                        NEVER),
                    Attempts.within(TIME_TO_EXPLAIN, NEVER, deadline -> selected(loaded))
                        .orElse(List.of())))
        .orElse(new Answer.Values(values));
  }

  private static List<Answer.Hypothesis> selected(LoadedObligation loaded) {
    List<Sequent.Hypothesis> all = loaded.sequent().hypotheses();
    return IntStream.range(0, all.size())
        .filter(position -> all.get(position).selected())
        .mapToObj(
            position ->
                new Answer.Hypothesis(
                    loaded.hasLabel(position) ? loaded.name(position) : "",
                    all.get(position).predicate().toString()))
        .toList();
  }
}
