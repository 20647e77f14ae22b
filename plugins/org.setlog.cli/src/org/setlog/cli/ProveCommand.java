package org.setlog.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Prover;
import org.setlog.eventb.report.ExitStatus;
import org.setlog.eventb.report.Finding;
import org.setlog.eventb.report.Format;
import org.setlog.eventb.report.Report;
import org.setlog.eventb.report.Result;
import org.setlog.eventb.report.Tally;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code setlog prove}. */
@Command(
    name = "prove",
    description = "Proves or refutes each proof obligation of Rodin projects.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    sortSynopsis = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:every obligation is proved",
      "1:some are refuted or unknown",
      "2:bad usage or input"
    })
final class ProveCommand implements Callable<Integer> {
  /** Formulas are walked recursively, and generated ones nest thousands deep. */
  private static final long STACK_BYTES = 64L << 20;

  private static final int MOST_JOBS = 1024;

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A project folder, a workspace, a zip as Rodin exports it, or a .bpo file.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "The time limit for each obligation, such as 0.5 or 10 (default: 2).")
  private Duration timeout = Duration.ofSeconds(2);

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Jobs.class,
      description = "How many obligations to work on at once (default: all cores).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--only",
      paramLabel = "GLOB",
      description =
          "Only the obligations or components that match, such as 'm1/*/INV'. May repeat.",
      converter = Globs.class)
  private List<Glob> only = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json (one object a line), junit or html.")
  private Format format = Format.TEXT;

  @Option(
      names = "--rodin",
      paramLabel = "DIR",
      converter = Launcher.class,
      description =
          "A Rodin with Setlog installed. It builds a copy of each project whose .bpo files are missing or out of date.")
  private @Nullable Path rodin;

  @Option(
      names = {"-v", "--verbose"},
      description = "In text, also show the hypotheses of each proof and all of a counterexample.")
  private boolean verbose;

  ProveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    ExecutorService workers = Executors.newFixedThreadPool(jobs, ProveCommand::worker);
    Path launcher = rodin;
    try (RodinBuilder builder = launcher == null ? null : new RodinBuilder(launcher, terminal)) {
      Inputs inputs = new Inputs(terminal, only, builder);
      Queue<Future<Result>> results = start(inputs.read(paths, workers), workers);
      if (inputs.failed() && results.isEmpty()) {
        return ExitStatus.BAD_INPUT;
      }
      int status = report(results);
      if (terminal.out().checkError()) {
        terminal.complain("cannot write to standard output");
        return ExitStatus.BAD_INPUT;
      }
      return inputs.failed() ? ExitStatus.BAD_INPUT : status;
    } finally {
      workers.shutdownNow();
    }
  }

  private Queue<Future<Result>> start(List<Task> tasks, ExecutorService workers) {
    Prover prover = new Prover();
    Queue<Future<Result>> results = new ArrayDeque<>();
    for (Task task : tasks) {
      results.add(workers.submit(() -> task.run(prover, timeout, format != Format.JSON)));
    }
    return results;
  }

  /** Reports in the order of the input, whatever the order in which the workers finish. */
  private int report(Queue<Future<Result>> results)
      throws IOException, InterruptedException, ExecutionException {
    Report report = format.open(terminal.out(), verbose);
    ProgressBar progress = new ProgressBar(terminal, results.size());
    boolean watched = format == Format.TEXT;
    Tally done = Tally.NONE;
    while (!results.isEmpty() && !terminal.out().checkError()) {
      if (watched) {
        progress.show(done);
      }
      Result result = results.remove().get();
      done = done.plus(Tally.of(result));
      if (verbose || !(result.finding() instanceof Finding.Proved)) {
        progress.clear();
      }
      report.add(result);
    }
    progress.clear();
    report.finish();
    return done.proved() == done.total() ? ExitStatus.ALL_PROVED : ExitStatus.NOT_ALL_PROVED;
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(null, work, "setlog worker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      try {
        double seconds = new BigDecimal(text).doubleValue();
        if (seconds > 0) {
          return Duration.ofNanos((long) (seconds * 1e9));
        }
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not a number, such as 0.5 or 10");
      }
      throw new TypeConversionException("'" + text + "' is not above 0");
    }
  }

  static final class Jobs implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int jobs = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
      if (jobs < 1 || jobs > MOST_JOBS) {
        throw new TypeConversionException("'" + text + "' is not a number from 1 to " + MOST_JOBS);
      }
      return jobs;
    }
  }

  static final class Launcher implements ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
      return RodinBuilder.launcherIn(Path.of(text))
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'" + text + "' is no folder with the program rodin"));
    }
  }

  static final class Globs implements ITypeConverter<Glob> {
    @Override
    public Glob convert(String text) {
      return new Glob(text);
    }
  }
}
