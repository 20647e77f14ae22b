package org.setlog.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.setlog.eventb.Prover;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.files.LoadedObligation;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.files.Project.Component;
import org.setlog.logic.Deadline;

/**
 * The work on one obligation, from its text to a finding.
 *
 * @param readingNanos its share of the time that reading its file took
 */
record Task(Obligation obligation, long readingNanos) {
  Result run(Prover prover, Duration limit) {
    long start = System.nanoTime();
    Finding finding = find(prover, new Deadline(limit, Thread.currentThread()::isInterrupted));
    Component component = obligation.component();
    return new Result(
        component.project().name(),
        component.name(),
        obligation.name(),
        obligation.goalText(),
        finding,
        readingNanos + System.nanoTime() - start);
  }

  private Finding find(Prover prover, Deadline deadline) {
    try {
      LoadedObligation loaded = obligation.load(deadline);
      return describe(prover.prove(loaded.sequent(), deadline), loaded);
    } catch (Obligation.UnreadableException | Deadline.Reached e) {
      return new Finding.Unknown(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return new Finding.Unknown("out of memory");
    } catch (RuntimeException | StackOverflowError e) {
      return new Finding.Unknown("internal error: " + e);
    }
  }

  private static Finding describe(Verdict verdict, LoadedObligation loaded) {
    if (verdict instanceof Verdict.Proved proved) {
      return new Finding.Proved(proved.needed().stream().map(loaded::name).toList());
    }
    if (verdict instanceof Verdict.Refuted refuted) {
      return new Finding.Refuted(refuted.counterexample(), selected(loaded));
    }
    Verdict.Unknown unknown = (Verdict.Unknown) verdict;
    List<String> unreadable = loaded.unreadable();
    if (unknown.candidate().isPresent()) {
      Verdict.Candidate candidate = unknown.candidate().get();
      List<String> unchecked = new ArrayList<>(unreadable);
      candidate.unchecked().forEach(position -> unchecked.add(loaded.name(position)));
      return new Finding.Unknown(
          unknown.reason(), Optional.of(new Finding.Candidate(candidate.values(), unchecked)));
    }
    return new Finding.Unknown(
        unreadable.isEmpty()
            ? unknown.reason()
            : unknown.reason() + "; left out as unreadable: " + Display.few(unreadable));
  }

  private static List<Finding.Hypothesis> selected(LoadedObligation loaded) {
    return IntStream.range(0, loaded.sequent().hypotheses().size())
        .filter(position -> loaded.sequent().hypotheses().get(position).selected())
        .mapToObj(position -> new Finding.Hypothesis(loaded.name(position), loaded.text(position)))
        .toList();
  }
}
