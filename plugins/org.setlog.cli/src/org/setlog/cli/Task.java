package org.setlog.cli;

import java.time.Duration;
import java.util.List;
import org.setlog.eventb.Prover;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.files.LoadedObligation;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.files.Project.Component;
import org.setlog.eventb.report.Finding;
import org.setlog.eventb.report.Result;
import org.setlog.logic.Deadline;

/**
 * The work on one obligation, from its text to a finding.
 *
 * @param readingNanos its share of the time that reading its file took
 */
record Task(Obligation obligation, long readingNanos) {
  Result run(Prover prover, Duration limit, boolean explain) {
    long start = System.nanoTime();
    Finding finding =
        find(prover, explain, new Deadline(limit, Thread.currentThread()::isInterrupted));
    Component component = obligation.component();
    return new Result(
        component.project().name(),
        component.name(),
        obligation.name(),
        obligation.goalText(),
        finding,
        readingNanos + System.nanoTime() - start);
  }

  private Finding find(Prover prover, boolean explain, Deadline deadline) {
    try {
      LoadedObligation loaded = obligation.load(deadline);
      Verdict verdict = prover.prove(loaded.sequent(), deadline);
      List<String> leftOut = verdict instanceof Verdict.Unknown ? loaded.unreadable() : List.of();
      return explain
          ? Finding.of(verdict, loaded.sequent(), obligation::setting, loaded::name, leftOut)
          : Finding.unexplained(verdict, loaded.sequent(), loaded::name, leftOut);
    } catch (Obligation.UnreadableException | Deadline.Reached e) {
      return new Finding.Unknown(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return new Finding.Unknown("out of memory");
    } catch (RuntimeException | StackOverflowError e) {
      return new Finding.Unknown("internal error: " + e);
    }
  }
}
