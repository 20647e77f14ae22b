package org.setlog.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.files.LoadedObligation;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.files.Project;
import org.setlog.eventb.files.Project.Component;
import org.setlog.eventb.report.Answer;
import org.setlog.eventb.report.Result;
import org.setlog.logic.Deadline;

/**
 * The work on one obligation, from its text to an answer.
 *
 * @param project as the user gave it, whereas the obligation may be from Rodin's copy
 * @param readingNanos its share of the time that reading its file took
 */
record Task(Project project, Obligation obligation, long readingNanos) {
  /** A way to a verdict. Threads share it. */
  interface Method {
    /** Complains of a file that it cannot read or write, which makes the exit status 2. */
    Verdict decide(Task task, Sequent sequent, Deadline deadline, Consumer<String> complain);
  }

  record Done(Obligation obligation, Verdict verdict, Result result, List<String> complaints) {}

  private record Decided(Verdict verdict, Answer answer) {
    static Decided unknown(String reason) {
      return new Decided(new Verdict.Unknown(reason), new Answer.Unknown(reason));
    }
  }

  Done run(Method method, Deadline deadline) {
    long start = System.nanoTime();
    List<String> complaints = new ArrayList<>();
    Decided decided = decide(method, deadline, complaints::add);
    return done(decided, System.nanoTime() - start, complaints);
  }

  Done overran(long nanos) {
    return done(Decided.unknown("time limit reached"), nanos, List.of());
  }

  private Done done(Decided decided, long nanos, List<String> complaints) {
    Component component = obligation.component();
    Result result =
        new Result(
            component.project().name(),
            component.name(),
            obligation.name(),
            obligation.goalText(),
            decided.answer(),
            readingNanos + nanos);
    return new Done(obligation, decided.verdict(), result, complaints);
  }

  private Decided decide(Method method, Deadline deadline, Consumer<String> complain) {
    try {
      LoadedObligation loaded = obligation.load(deadline);
      Verdict verdict = method.decide(this, loaded.sequent(), deadline, complain);
      return new Decided(verdict, Answer.of(verdict, loaded));
    } catch (Obligation.UnreadableException | Deadline.Reached e) {
      return Decided.unknown(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return Decided.unknown("out of memory");
    } catch (RuntimeException | StackOverflowError e) {
      return Decided.unknown("internal error: " + e);
    }
  }
}
