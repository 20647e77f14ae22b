package org.setlog.eventb.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Texts;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.explain.Explanation;
import org.setlog.eventb.files.LoadedObligation;

/** A verdict in the user's terms: hypotheses go by their names. It holds no formula. */
public sealed interface Answer {
  /** The word for the verdict in every format. */
  String verdict();

  /** In characters, of a hypothesis that goes by its text, and of a reason. */
  int LONGEST_NAME = 5000;

  int LONGEST_REASON = 1000;

  /** Names the hypotheses of a verdict. Its values are not explained yet. */
  static Answer of(Verdict verdict, LoadedObligation obligation) {
    boolean lacks = verdict instanceof Verdict.Unknown;
    return of(
        verdict,
        obligation::name,
        lacks ? obligation.unreadable() : List.of(),
        lacks ? obligation.whyUnreadable() : List.of());
  }

  /** The same for a sequent that lacks no hypothesis; the function gives the name of each. */
  static Answer of(Verdict verdict, IntFunction<String> names) {
    return of(verdict, names, List.of(), List.of());
  }

  private static Answer of(
      Verdict verdict, IntFunction<String> names, List<String> leftOut, List<String> causes) {
    Function<Integer, String> name = position -> Texts.cut(names.apply(position), LONGEST_NAME);
    if (verdict instanceof Verdict.Proved proved) {
      return new Proved(proved.needed().stream().map(name).toList());
    }
    if (verdict instanceof Verdict.Refuted refuted) {
      return new Refuted(new Values(refuted.counterexample()));
    }
    Verdict.Unknown unknown = (Verdict.Unknown) verdict;
    String lack =
        leftOut.isEmpty()
            ? ""
            : "; left out as unreadable (%s): %s"
                .formatted(
                    Texts.few(
                        causes.stream().map(cause -> Texts.cut(cause, 200)).distinct().toList(), 2),
                    Display.few(leftOut));
    return new Unknown(
        unknown.reason() + lack,
        unknown
            .candidate()
            .map(
                candidate ->
                    new Candidate(
                        new Values(candidate.values()),
                        Stream.concat(leftOut.stream(), candidate.unchecked().stream().map(name))
                            .toList())));
  }

  /**
   * The goal follows from the hypotheses with these names.
   *
   * @param checked false for a proof that is taken on Rodin's word
   */
  record Proved(List<String> hypotheses, boolean checked) implements Answer {
    public Proved(List<String> hypotheses) {
      this(hypotheses, true);
    }

    @Override
    public String verdict() {
      return "proved";
    }
  }

  /** The goal does not follow. */
  record Refuted(Values values) implements Answer {
    @Override
    public String verdict() {
      return "refuted";
    }
  }

  /** Neither was shown. */
  record Unknown(String reason, Optional<Candidate> candidate) implements Answer {
    public Unknown {
      reason = Texts.cut(reason, LONGEST_REASON);
    }

    public Unknown(String reason) {
      this(reason, Optional.empty());
    }

    @Override
    public String verdict() {
      return "unknown";
    }
  }

  /** The hypotheses that Rodin would select are the setting in which to read the values. */
  record Values(
      Counterexample plain, Optional<Explanation> explanation, List<Hypothesis> selected) {
    Values(Counterexample plain) {
      this(plain, Optional.empty(), List.of());
    }
  }

  /** The name is empty if the hypothesis has no label. */
  record Hypothesis(String name, String text) {}

  /** Values that refute nothing, and the names of the hypotheses that could not be checked. */
  record Candidate(Values values, List<String> unchecked) {}
}
