package org.setlog.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Prover;
import org.setlog.eventb.certificate.CertificateException;
import org.setlog.eventb.files.Project;
import org.setlog.eventb.findings.Clashes;
import org.setlog.eventb.findings.Finding;
import org.setlog.eventb.report.ExitStatus;
import org.setlog.eventb.report.Format;
import org.setlog.eventb.report.Reporter;
import picocli.CommandLine.Option;

/** What {@code prove} and {@code check} share: they report a verdict for each obligation. */
abstract class ObligationsCommand implements Callable<Integer> {
  static final String PATH_HELP =
      "A project folder, a workspace, a zip as Rodin exports it, or a .bpo file.";

  private final Terminal terminal;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Converters.Jobs.class,
      description = "How many obligations to work on at once (default: all cores).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--only",
      paramLabel = "GLOB",
      description =
          "Only the obligations or components that match, such as 'm1/*/INV'. May repeat.",
      converter = Converters.Globs.class)
  private List<Glob> only = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json (one object a line), junit or html.")
  private Format format = Format.TEXT;

  @Option(
      names = "--rodin",
      paramLabel = "DIR",
      converter = Converters.Launcher.class,
      description =
          "A Rodin with Setlog installed. It builds a copy of each project whose .bpo files are missing or out of date.")
  private @Nullable Path rodin;

  @Option(
      names = {"-v", "--verbose"},
      description = "In text, also show the hypotheses of each proof, and cut no list short.")
  private boolean verbose;

  @Option(
      names = "--strict",
      description =
          "Exit with 1 on any finding, such as contradictory axioms, a dead event or an incomplete component.")
  private boolean strict;

  ObligationsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract List<String> paths();

  abstract Duration timeout();

  /** How to reach the verdicts on the obligations of these projects. */
  abstract Task.Method method(Prover prover, List<Project> projects) throws CertificateException;

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    List<String> paths = paths();
    Workers workers = new Workers(jobs);
    Path launcher = rodin;
    try (RodinBuilder builder = launcher == null ? null : new RodinBuilder(launcher, terminal)) {
      Inputs inputs = new Inputs(terminal, only, builder);
      Prover prover = new Prover();
      Queue<ComponentWork> work = start(inputs.read(paths, workers), prover, workers);
      if (inputs.failed() && work.isEmpty()) {
        return ExitStatus.BAD_INPUT;
      }
      int status = report(work, inputs, prover);
      if (terminal.out().checkError()) {
        return terminal.outputLost();
      }
      return inputs.failed() ? ExitStatus.BAD_INPUT : status;
    } catch (CertificateException e) {
      return terminal.refuse(String.valueOf(e.getMessage()));
    } finally {
      workers.shutdownNow();
    }
  }

  /** Nothing if there is no obligation at all. */
  private Queue<ComponentWork> start(
      List<ComponentWork.Chosen> components, Prover prover, Workers workers)
      throws CertificateException {
    List<Project> projects =
        components.stream()
            .flatMap(chosen -> chosen.tasks().stream())
            .map(Task::project)
            .distinct()
            .toList();
    Queue<ComponentWork> work = new ArrayDeque<>();
    if (!projects.isEmpty()) {
      Task.Method method = method(prover, projects);
      Clashes clashes = new Clashes(prover);
      components.forEach(
          chosen -> work.add(new ComponentWork(chosen, method, clashes, timeout(), workers)));
    }
    return work;
  }

  /** Reports in the order of the input, whatever the order in which the workers finish. */
  private int report(Queue<ComponentWork> work, Inputs inputs, Prover prover)
      throws IOException, InterruptedException, ExecutionException {
    ProgressBar progress =
        new ProgressBar(terminal, work.stream().mapToInt(ComponentWork::remaining).sum());
    boolean watched = format == Format.TEXT;
    Reporter reporter =
        new Reporter(
            prover,
            format,
            progress.clearing(terminal.out()),
            verbose,
            finding -> {
              // Where a person reads the text, both streams go to one screen.
              if (!watched || !terminal.interactive()) {
                terminal.complain(finding.line());
              }
            });
    reporter.conclude(List.of(), inputs.findings());
    boolean faulty = false;
    while (!work.isEmpty() && !terminal.out().checkError()) {
      ComponentWork component = work.remove();
      List<Task.Done> done = new ArrayList<>();
      while (component.remaining() > 0 && !terminal.out().checkError()) {
        if (watched) {
          progress.show(reporter.tally());
        }
        Task.Done next = component.next();
        done.add(next);
        reporter.add(next.result(), Optional.of(next.obligation()));
        for (String complaint : next.complaints()) {
          progress.clear();
          terminal.complain(complaint);
          faulty = true;
        }
      }
      if (terminal.out().checkError()) {
        return ExitStatus.BAD_INPUT;
      }
      List<Finding> findings = component.findings(done);
      if (!component.component().faults().isEmpty()) {
        progress.clear();
      }
      reporter.conclude(findings, inputs.reportFaults(component.component()));
    }
    progress.clear();
    int status = reporter.finish(strict);
    return faulty ? ExitStatus.BAD_INPUT : status;
  }
}
