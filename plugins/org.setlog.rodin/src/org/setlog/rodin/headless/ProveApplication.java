package org.setlog.rodin.headless;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eventb.core.EventBPlugin;
import org.setlog.eventb.findings.Finding;
import org.setlog.eventb.report.Display;
import org.setlog.eventb.report.ExitStatus;
import org.setlog.eventb.report.Reporter;
import org.setlog.rodin.Activator;
import org.setlog.rodin.Indexer;
import org.setlog.rodin.ProveJob;
import org.setlog.rodin.Settings;
import org.setlog.rodin.SharedProver;
import org.setlog.rodin.review.ReviewJob;

/** Builds and proves projects without a workbench, and reports as the command line does. */
public final class ProveApplication implements IApplication {
  private final PrintWriter errors = writer(System.err);
  private int exitStatus = ExitStatus.ALL_PROVED;

  @Override
  public Object start(IApplicationContext context) throws InterruptedException {
    if (System.getProperty("eclipse.launcher") != null) {
      // Else the native launcher answers any exit code but 0 with a dialog.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    }
    List<String> arguments =
        List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    try {
      if (arguments.contains("--help")) {
        writer(System.out).append(Options.USAGE).flush();
      } else {
        run(Options.parse(arguments));
      }
    } catch (BadInput | CoreException e) {
      fail(String.valueOf(e.getMessage()));
    } catch (IOException | UncheckedIOException e) {
      fail("cannot write the report: " + e.getMessage());
    }
    return exitStatus;
  }

  private void run(Options options)
      throws BadInput, CoreException, IOException, InterruptedException {
    // These last for this run only: the workspace may be the user's own.
    EventBPlugin.getAutoPostTacticManager().getAutoTacticPreference().setEnabled(false);
    ReviewJob.stop();
    if (options.buildOnly()) {
      process(options, Optional.empty());
    } else if (options.output().isPresent()) {
      try (OutputStream file = new FileOutputStream(options.output().get().toFile())) {
        report(options, writer(file));
      }
    } else {
      report(options, writer(System.out));
    }
  }

  private void report(Options options, PrintWriter out)
      throws BadInput, CoreException, IOException, InterruptedException {
    Reporter report =
        new Reporter(
            SharedProver.PROVER,
            options.format(),
            out,
            options.verbose(),
            finding -> errors.println("setlog: " + Display.line(finding.line())));
    List<Path> empty = process(options, Optional.of(report));
    // An empty report would read as a success.
    if (report.tally().total() > 0) {
      report.conclude(
          List.of(),
          empty.stream()
              .map(folder -> Finding.incomplete(folder + ": the model has no obligation"))
              .toList());
      exitStatus = Math.max(exitStatus, report.finish(options.strict()));
    }
    // A run with nothing to prove must not pass for a success.
    for (Path folder : empty) {
      String message = folder + ": the model has no obligation";
      if (empty.size() == options.folders().size()) {
        fail(message);
      } else {
        errors.println("setlog: warning: " + message);
      }
    }
    if (out.checkError()) {
      throw new IOException("the output is full or closed");
    }
  }

  /** Gives the folders that built without an error, but gave nothing to prove. */
  private List<Path> process(Options options, Optional<Reporter> report)
      throws BadInput, CoreException, InterruptedException {
    List<Path> empty = new ArrayList<>();
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    AutoBuildPause pause = AutoBuildPause.begin();
    try {
      for (Path folder : options.folders()) {
        try (ImportedProject imported = ImportedProject.of(folder)) {
          List<String> faults = imported.build();
          faults.forEach(this::fail);
          int obligations = imported.countObligations();
          if (faults.isEmpty() && obligations == 0) {
            empty.add(folder);
          }
          if (report.isPresent()) {
            report.get().conclude(List.of(), faults.stream().map(Finding::incomplete).toList());
            prove(imported, obligations, options, report.get());
          } else if (faults.isEmpty()) {
            String noun = obligations == 1 ? " obligation" : " obligations";
            writer(System.out).println(folder + ": built, " + obligations + noun);
          }
        }
      }
    } finally {
      pause.end();
      Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
      // Saving while Rodin's indexer runs makes it log an error.
      Indexer.await();
      workspace.save(true, null);
    }
    return empty;
  }

  private void prove(ImportedProject imported, int obligations, Options options, Reporter report)
      throws InterruptedException {
    ProjectReport results = new ProjectReport(imported.project(), options.limit());
    ProveJob job =
        new ProveJob(
            List.of(imported.project()), new Settings(options.limit(), false, true), results::add);
    job.schedule();
    Job.getJobManager().join(Activator.JOBS, null);
    if (!job.getResult().isOK() || results.size() != obligations) {
      String message =
          job.getResult().isOK()
              ? "%s: %d of %d obligations were tried"
                  .formatted(imported.project().getName(), results.size(), obligations)
              : job.getResult().getMessage();
      fail(message);
      report.conclude(List.of(), List.of(Finding.incomplete(message)));
    }
    results.writeTo(report);
  }

  private void fail(String message) {
    errors.println("setlog: " + Display.brief(message));
    exitStatus = ExitStatus.BAD_INPUT;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  @Override
  public void stop() {
    Job.getJobManager().cancel(Activator.JOBS);
  }
}
