package org.setlog.rodin.review;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eventb.core.IPSStatus;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.files.Obligation;
import org.setlog.rodin.Attempt;
import org.setlog.rodin.workspace.ProjectFiles;

/**
 * What setlog has made of open obligations, so that a build repeats no search. Threads may share
 * it.
 */
final class Verdicts {
  private static final int MOST = 50_000;

  /**
   * A verdict, and the time that it was allowed.
   *
   * @param leftAlone whether Prove with setlog would not touch the proof; the verdict says why
   */
  record Tried(Verdict verdict, Duration limit, boolean leftAlone) {}

  /** It holds for one state of the component's obligations. */
  private record Asked(List<Long> stamp, Tried tried) {}

  /** By the digest of the obligation. */
  private final Map<String, Tried> inBackground = new ConcurrentHashMap<>();

  private final Map<IPSStatus, Asked> asked = new ConcurrentHashMap<>();

  void put(Obligation obligation, Verdict verdict, Duration limit) {
    if (inBackground.size() >= MOST) {
      inBackground.clear();
    }
    inBackground.put(obligation.digest(), new Tried(verdict, limit, false));
  }

  void put(Attempt attempt, Duration limit) {
    IPSStatus status = attempt.obligation();
    if (asked.size() >= MOST) {
      asked.clear();
    }
    if (attempt.verdict() instanceof Verdict.Proved) {
      asked.remove(status);
    } else {
      asked.put(
          status,
          new Asked(
              stamp(status),
              new Tried(attempt.verdict(), limit, attempt.outcome() == Attempt.Outcome.SKIPPED)));
    }
  }

  Optional<Tried> inBackground(Obligation obligation) {
    return Optional.ofNullable(inBackground.get(obligation.digest()));
  }

  /** By Prove with setlog. */
  Optional<Tried> asked(IPSStatus status) {
    return Optional.ofNullable(asked.get(status))
        .filter(known -> known.stamp().equals(stamp(status)))
        .map(Asked::tried);
  }

  void forgetBackground() {
    inBackground.clear();
  }

  private static List<Long> stamp(IPSStatus status) {
    return ProjectFiles.stamp(
        status.getResource().getProject(), status.getRoot().getElementName(), "bpo");
  }
}
