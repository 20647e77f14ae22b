package org.setlog.rodin.headless;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.core.resources.IProject;
import org.eventb.core.IPSStatus;
import org.setlog.eventb.Sequent;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.files.Contents;
import org.setlog.eventb.files.InputException;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.files.Project;
import org.setlog.eventb.findings.Clashes;
import org.setlog.eventb.findings.Finding;
import org.setlog.eventb.findings.Inspection;
import org.setlog.eventb.report.Answer;
import org.setlog.eventb.report.Reporter;
import org.setlog.eventb.report.Result;
import org.setlog.rodin.Attempt;
import org.setlog.rodin.Exhaustion;
import org.setlog.rodin.SharedProver;
import org.setlog.rodin.model.Origin;
import org.setlog.rodin.workspace.ProjectFiles;

/**
 * Reports what Prove with setlog made of one project, with the findings, as the command line would.
 */
final class ProjectReport {
  private final IProject project;
  private final Duration limit;
  private final Map<String, List<Result>> results = new TreeMap<>();

  ProjectReport(IProject project, Duration limit) {
    this.project = project;
    this.limit = limit;
  }

  void add(Attempt attempt) {
    Result result = result(attempt);
    results.computeIfAbsent(result.component(), name -> new ArrayList<>()).add(result);
  }

  int size() {
    return results.values().stream().mapToInt(List::size).sum();
  }

  void writeTo(Reporter reporter) {
    Optional<Project> files = ProjectFiles.of(project);
    Clashes clashes = new Clashes(SharedProver.PROVER);
    Set<String> components = new TreeSet<>(results.keySet());
    files.ifPresent(
        known -> known.components().forEach(component -> components.add(component.name())));
    for (String name : components) {
      List<Finding> findings = new ArrayList<>();
      Map<String, Obligation> obligations = new HashMap<>();
      try {
        if (files.isPresent()) {
          Contents contents = files.get().component(name).contents();
          contents
              .obligations()
              .forEach(obligation -> obligations.put(obligation.name(), obligation));
          Inspection inspection = new Inspection(clashes, contents, limit, () -> false);
          inspection.searchBriefly(contents.events());
          inspection.searchThoroughly();
          Inspection.incompleteness(contents).ifPresent(findings::add);
          findings.addAll(inspection.findings());
        }
      } catch (InputException e) {
        findings.add(Finding.incomplete(files.get(), name, String.valueOf(e.getMessage())));
      }
      results
          .getOrDefault(name, List.of())
          .forEach(
              result ->
                  reporter.add(result, Optional.ofNullable(obligations.get(result.obligation()))));
      reporter.conclude(findings, List.of());
    }
  }

  private static Result result(Attempt attempt) {
    if (attempt.sequent().isEmpty()) {
      return result(
          attempt, "", new Answer.Unknown(((Verdict.Unknown) attempt.verdict()).reason()));
    }
    Sequent sequent = attempt.sequent().get();
    return Exhaustion.guard(
        () -> result(attempt, sequent.goal().toString(), answer(attempt, sequent)),
        reason -> result(attempt, "", new Answer.Unknown(reason)));
  }

  private static Result result(Attempt attempt, String goal, Answer answer) {
    IPSStatus obligation = attempt.obligation();
    return new Result(
        obligation.getRodinProject().getElementName(),
        obligation.getRoot().getElementName(),
        obligation.getElementName(),
        goal,
        answer,
        attempt.nanos());
  }

  private static Answer answer(Attempt attempt, Sequent sequent) {
    Origin origin = new Origin(attempt.obligation().getPOSequent());
    Answer answer =
        Answer.of(
            attempt.verdict(),
            position ->
                origin.names(List.of(sequent.hypotheses().get(position).predicate())).get(0));
    return answer instanceof Answer.Proved proved
        ? new Answer.Proved(proved.hypotheses(), attempt.checked())
        : answer;
  }
}
