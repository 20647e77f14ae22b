package org.setlog.cli;

import java.util.List;
import java.util.Optional;
import org.setlog.eventb.Counterexample;

/** A verdict in the user's terms: hypotheses go by their names. */
sealed interface Finding {
  /** The word for the verdict in every format. */
  String verdict();

  record Proved(List<String> hypotheses) implements Finding {
    @Override
    public String verdict() {
      return "proved";
    }
  }

  /** The hypotheses that Rodin would select are the setting in which to read the values. */
  record Refuted(Counterexample values, List<Hypothesis> selected) implements Finding {
    @Override
    public String verdict() {
      return "refuted";
    }
  }

  record Unknown(String reason, Optional<Candidate> candidate) implements Finding {
    Unknown(String reason) {
      this(reason, Optional.empty());
    }

    @Override
    public String verdict() {
      return "unknown";
    }
  }

  /** The name is the text itself if the hypothesis has no label. */
  record Hypothesis(String name, String text) {}

  record Candidate(Counterexample values, List<String> unchecked) {}
}
