package org.setlog.eventb.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eventb.core.ast.Predicate;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.explain.Explanation;
import org.setlog.eventb.explain.Setting;

/** Puts the verdicts on one sequent into the user's terms. */
record Findings(
    Sequent sequent,
    Optional<Supplier<Setting>> setting,
    IntFunction<String> names,
    List<String> leftOut) {
  /** Beyond this, the report has the bare values. */
  private static final Duration TIME_TO_EXPLAIN = Duration.ofSeconds(5);

  Finding of(Verdict verdict) {
    if (verdict instanceof Verdict.Proved proved) {
      return new Finding.Proved(proved.needed().stream().map(names::apply).toList());
    }
    if (verdict instanceof Verdict.Refuted refuted) {
      return new Finding.Refuted(values(refuted.counterexample()));
    }
    Verdict.Unknown unknown = (Verdict.Unknown) verdict;
    if (unknown.candidate().isPresent()) {
      Verdict.Candidate candidate = unknown.candidate().get();
      List<String> unchecked = new ArrayList<>(leftOut);
      candidate.unchecked().forEach(position -> unchecked.add(names.apply(position)));
      return new Finding.Unknown(
          unknown.reason(),
          Optional.of(new Finding.Candidate(values(candidate.values()), unchecked)));
    }
    return new Finding.Unknown(
        leftOut.isEmpty()
            ? unknown.reason()
            : unknown.reason() + "; left out as unreadable: " + Display.few(leftOut));
  }

  private Finding.Values values(Counterexample values) {
    if (setting.isEmpty()) {
      return new Finding.Values(values, Optional.empty(), List.of());
    }
    return new Finding.Values(
        values,
        Explanation.of(
            values,
            sequent,
            setting.get().get(),
            TIME_TO_EXPLAIN,
            Thread.currentThread()::isInterrupted),
        IntStream.range(0, sequent.hypotheses().size())
            .filter(position -> sequent.hypotheses().get(position).selected())
            .mapToObj(this::hypothesis)
            .toList());
  }

  /** A hypothesis without a label has its text for a name, with or without its types. */
  private Finding.Hypothesis hypothesis(int position) {
    Predicate predicate = sequent.hypotheses().get(position).predicate();
    String name = names.apply(position);
    boolean unlabelled =
        name.equals(predicate.toString()) || name.equals(predicate.toStringWithTypes());
    return new Finding.Hypothesis(unlabelled ? "" : name, predicate.toString());
  }
}
