package org.setlog.rodin.review;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eventb.core.IPSRoot;
import org.eventb.core.IPSStatus;
import org.eventb.core.seqprover.IConfidence;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Counterexample;
import org.setlog.eventb.Verdict;
import org.setlog.eventb.Watchdog;
import org.setlog.eventb.files.Contents;
import org.setlog.eventb.files.GuardedEvent;
import org.setlog.eventb.files.InputException;
import org.setlog.eventb.files.Obligation;
import org.setlog.eventb.files.Project;
import org.setlog.eventb.findings.Cause;
import org.setlog.eventb.findings.Clashes;
import org.setlog.eventb.findings.Finding;
import org.setlog.eventb.findings.Inspection;
import org.setlog.eventb.model.Source;
import org.setlog.logic.Deadline;
import org.setlog.rodin.Exhaustion;
import org.setlog.rodin.SetlogPreferences;
import org.setlog.rodin.SharedProver;
import org.setlog.rodin.review.OpenObligation.State;
import org.setlog.rodin.workspace.Builds;
import org.setlog.rodin.workspace.FindingMarkers;
import org.setlog.rodin.workspace.ProjectFiles;

/** The check of one machine or context, as its files are now. It writes no proof. */
final class ComponentReview {
  /** What the reviews of a project share. */
  record Context(
      IProject project,
      Project files,
      Verdicts verdicts,
      Clashes clashes,
      BooleanSupplier cancelled) {
    void checkCancelled() {
      if (cancelled.getAsBoolean()) {
        throw new OperationCanceledException();
      }
    }
  }

  private record Pending(
      Obligation obligation, IPSStatus status, boolean broken, boolean reviewed) {}

  private final Context context;
  private final String name;
  private final List<Pending> pending = new ArrayList<>();
  private final List<Finding> gaps = new ArrayList<>();
  private @Nullable Inspection inspection;
  private List<GuardedEvent> events = List.of();
  private int discharged;

  /** What an earlier review of the same model found, until this one has looked. */
  private List<Finding> contradictions;

  private List<Cause.Member> refuted = List.of();
  private Map<String, OpenObligation> falseOnes = Map.of();
  private List<Finding> falseFindings = List.of();

  ComponentReview(Context context, String name, List<Finding> contradictions) {
    this.context = context;
    this.name = name;
    this.contradictions = contradictions;
    if (context.files().unbuilt().contains(name)) {
      gaps.add(Finding.unbuilt(context.files(), name));
      return;
    }
    try {
      Contents contents = context.files().component(name).contents();
      Inspection.incompleteness(contents).ifPresent(gaps::add);
      inspection =
          new Inspection(
              context.clashes(), contents, SetlogPreferences.auto().limit(), context.cancelled());
      events = contents.events();
      IPSRoot statuses = ProjectFiles.statuses(context.project(), name);
      Builds.between(
          context.project(),
          context.cancelled(),
          () -> {
            contents.obligations().forEach(one -> sort(one, statuses.getStatus(one.name())));
            return pending;
          });
    } catch (InputException e) {
      gaps.add(Finding.incomplete(context.files(), name, String.valueOf(e.getMessage())));
    }
  }

  private void sort(Obligation obligation, IPSStatus status) {
    try {
      int confidence = status.getConfidence();
      boolean broken = status.isBroken();
      if (!broken && confidence > IConfidence.REVIEWED_MAX) {
        discharged++;
      } else {
        pending.add(
            new Pending(
                obligation, status, broken, !broken && confidence > IConfidence.UNCERTAIN_MAX));
      }
    } catch (CoreException withoutStatus) {
      pending.add(new Pending(obligation, status, false, false));
    }
  }

  String name() {
    return name;
  }

  List<Finding> contradictions() {
    return contradictions;
  }

  /**
   * Gives the time to each obligation that is undecided and has had less, the broken ones first.
   */
  void prove(Duration limit, Runnable beforeEach) throws CoreException {
    for (Pending next :
        pending.stream().sorted(Comparator.comparing(one -> !one.broken())).toList()) {
      boolean settled =
          tried(next)
              .anyMatch(
                  tried ->
                      !(tried.verdict() instanceof Verdict.Unknown)
                          || !tried.leftAlone() && tried.limit().compareTo(limit) >= 0);
      if (!settled) {
        beforeEach.run();
        Verdict verdict = decide(next.obligation(), limit);
        context.checkCancelled();
        context.verdicts().put(next.obligation(), verdict, limit);
        // The first false one shows at once. The rest follow together.
        if (verdict instanceof Verdict.Refuted && refuted.isEmpty()) {
          publish();
        }
        if (verdict instanceof Verdict.Proved proof
            && inspection != null
            && SetlogPreferences.isOn(SetlogPreferences.CONTRADICTIONS)) {
          inspection.follow(next.obligation(), proof);
        }
      }
    }
    publish();
  }

  private Verdict decide(Obligation obligation, Duration limit) {
    try {
      return Exhaustion.guard(
          () ->
              Watchdog.run(
                  limit,
                  context.cancelled(),
                  deadline ->
                      SharedProver.PROVER.prove(obligation.load(deadline).sequent(), deadline)),
          Verdict.Unknown::new);
    } catch (Obligation.UnreadableException | Deadline.Reached e) {
      return new Verdict.Unknown(String.valueOf(e.getMessage()));
    }
  }

  /** Looks for contradictory axioms and invariants, and in a brief search for dead events too. */
  void inspect(boolean thoroughly) throws CoreException {
    Inspection search = inspection;
    if (search == null) {
      return;
    }
    if (thoroughly) {
      search.searchThoroughly();
    } else {
      search.searchBriefly(events);
    }
    context.checkCancelled();
    if (thoroughly || !search.findings().isEmpty()) {
      contradictions = search.findings();
    }
    publish();
  }

  /** Shows what is known so far, in the results and as markers. */
  void publish() throws CoreException {
    explainRefutations();
    List<OpenObligation> open = pending.stream().map(this::describe).toList();
    List<Finding> findings =
        Stream.of(falseFindings, contradictions, gaps).flatMap(List::stream).toList();
    context.checkCancelled();
    ComponentResult result =
        new ComponentResult(context.project(), name, discharged, open, findings);
    Results.put(result);
    mark(result, context.files());
  }

  static void mark(ComponentResult result, Project files) throws CoreException {
    Optional<Source> source = files.sourceOf(result.name());
    if (source.isPresent()) {
      FindingMarkers.show(result.project().getFile(source.get().file()), result.findings());
    }
  }

  private void explainRefutations() {
    List<Cause.Member> members = new ArrayList<>();
    Map<String, IPSStatus> statuses = new HashMap<>();
    for (Pending one : pending) {
      statuses.put(one.obligation().name(), one.status());
      tried(one)
          .map(Verdicts.Tried::verdict)
          .filter(Verdict.Refuted.class::isInstance)
          .findFirst()
          .ifPresent(
              verdict ->
                  members.add(
                      new Cause.Member(
                          one.obligation(), ((Verdict.Refuted) verdict).counterexample())));
    }
    if (members.equals(refuted)) {
      return;
    }
    refuted = members;
    falseOnes = new HashMap<>();
    falseFindings = new ArrayList<>();
    for (Cause cause : Cause.of(SharedProver.PROVER, members, context.cancelled())) {
      List<Finding> findings = cause.findings(context.cancelled());
      List<String> names =
          cause.members().stream().map(member -> member.obligation().name()).toList();
      falseFindings.addAll(findings);
      for (int i = 0; i < names.size(); i++) {
        String detail =
            findings
                .get(i)
                .message()
                .replaceFirst("^" + Pattern.quote(names.get(i)) + " is false:? ", "");
        Optional<Counterexample> values = Optional.of(cause.members().get(i).values());
        falseOnes.put(
            names.get(i),
            new OpenObligation(
                statuses.get(names.get(i)), State.FALSE, detail, values, Duration.ZERO, names));
      }
    }
  }

  /** What the user asked for comes first. */
  private Stream<Verdicts.Tried> tried(Pending one) {
    return Stream.concat(
        context.verdicts().asked(one.status()).stream(),
        context.verdicts().inBackground(one.obligation()).stream());
  }

  private OpenObligation describe(Pending one) {
    OpenObligation isFalse = falseOnes.get(one.obligation().name());
    if (isFalse != null) {
      return isFalse;
    }
    List<Verdicts.Tried> all = tried(one).toList();
    Optional<Verdicts.Tried> alone = all.stream().filter(Verdicts.Tried::leftAlone).findFirst();
    if (one.reviewed() || alone.isPresent()) {
      return plain(
          one,
          State.LEFT_ALONE,
          alone
              .map(tried -> ((Verdict.Unknown) tried.verdict()).reason())
              .orElse("reviewed, not proved"));
    }
    if (all.stream().anyMatch(tried -> tried.verdict() instanceof Verdict.Proved)) {
      return plain(one, State.PROVABLE, "setlog proves it; Prove with setlog saves the proof");
    }
    Verdicts.Tried longest =
        all.stream().max(Comparator.comparing(Verdicts.Tried::limit)).orElse(null);
    if (longest != null && longest.verdict() instanceof Verdict.Unknown unknown) {
      Optional<Counterexample> candidate = unknown.candidate().map(Verdict.Candidate::values);
      return new OpenObligation(
          one.status(), State.UNKNOWN, unknown.reason(), candidate, longest.limit(), List.of());
    }
    return plain(one, State.UNTRIED, "");
  }

  private static OpenObligation plain(Pending one, State state, String detail) {
    return new OpenObligation(
        one.status(), state, detail, Optional.empty(), Duration.ZERO, List.of());
  }
}
