package org.setlog.cli;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.files.Contents;
import org.setlog.eventb.files.GuardedEvent;
import org.setlog.eventb.files.Project.Component;
import org.setlog.eventb.findings.Clashes;
import org.setlog.eventb.findings.Finding;
import org.setlog.eventb.findings.Inspection;

/** The work on one component: its chosen obligations, and the search for its findings. */
final class ComponentWork {
  /** A component that was read, and those of its obligations that {@code --only} selects. */
  record Chosen(Contents contents, List<Task> tasks) {
    /** All of them, unless only some of the obligations are chosen. */
    List<GuardedEvent> events() {
      Set<String> keys =
          tasks.stream().map(task -> task.obligation().eventKey()).collect(Collectors.toSet());
      boolean whole = tasks.size() == contents.obligations().size();
      return contents.events().stream()
          .filter(event -> whole || keys.contains(event.key()))
          .toList();
    }
  }

  private final Component component;
  private final Inspection inspection;
  private final Queue<Map.Entry<Task, Workers.Timed<Task.Done>>> results = new ArrayDeque<>();
  private final Future<Optional<Finding>> inspected;

  /** Starts it. The inspection comes last, so that each obligation pays for its own parsing. */
  ComponentWork(
      Chosen chosen, Task.Method method, Clashes clashes, Duration limit, Workers workers) {
    component = chosen.contents().component();
    inspection = new Inspection(clashes, chosen.contents(), limit, () -> false);
    chosen
        .tasks()
        .forEach(
            task ->
                results.add(
                    Map.entry(
                        task, workers.new Timed<>(limit, deadline -> task.run(method, deadline)))));
    inspected =
        workers.submit(
            () -> {
              inspection.searchBriefly(chosen.events());
              return Inspection.incompleteness(chosen.contents());
            });
  }

  Component component() {
    return component;
  }

  int remaining() {
    return results.size();
  }

  /** Waits for the next obligation, in the order of the file. */
  Task.Done next() throws InterruptedException, ExecutionException {
    Map.Entry<Task, Workers.Timed<Task.Done>> next = results.remove();
    return next.getValue().await(next.getKey()::overran);
  }

  /** Waits for the findings. Call it after the last obligation, with all that were done. */
  List<Finding> findings(List<Task.Done> done) throws InterruptedException, ExecutionException {
    List<Finding> findings = new ArrayList<>(inspected.get().stream().toList());
    for (Task.Done one : done) {
      if (one.verdict() instanceof Verdict.Proved proof) {
        inspection.follow(one.obligation(), proof);
      }
    }
    findings.addAll(inspection.findings());
    return findings;
  }
}
