package org.setlog.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.setlog.eventb.report.Display;
import org.setlog.eventb.report.ExitStatus;
import org.setlog.lang.machines.Outcome;
import org.setlog.lang.machines.Verifier;
import org.setlog.lang.program.Program;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.LanguageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code setlog verify}. */
@Command(
    name = "verify",
    description = "Proves or refutes the verification conditions of a {log} state machine.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:every condition is proved",
      "1:some are refuted or unknown",
      "2:bad usage or input"
    })
final class VerifyCommand implements Callable<Integer> {
  /** Formulas are walked recursively. */
  private static final long STACK_BYTES = 256L << 20;

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A {log} program that declares a state machine.")
  private Path file = Path.of("");

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = ProveCommand.Seconds.class,
      description = "The time limit for each attempt at a condition (default: 10).")
  private Duration timeout = Duration.ofSeconds(10);

  @Option(names = "--untyped", description = "Ignore the program's type declarations.")
  private boolean untyped;

  private int proved;
  private int refuted;
  private int unknown;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException, ExecutionException {
    FutureTask<Integer> work = new FutureTask<>(this::verifyOrComplain);
    new Thread(null, work, "setlog verify", STACK_BYTES).start();
    return work.get();
  }

  private int verifyOrComplain() {
    try {
      verify();
    } catch (LanguageException e) {
      terminal.complain(String.valueOf(e.getMessage()));
      return ExitStatus.BAD_INPUT;
    } catch (StackOverflowError e) {
      terminal.complain(file + ": a formula is nested too deeply");
      return ExitStatus.BAD_INPUT;
    }
    if (terminal.out().checkError()) {
      terminal.complain("cannot write to standard output");
      return ExitStatus.BAD_INPUT;
    }
    return refuted + unknown == 0 ? ExitStatus.ALL_PROVED : ExitStatus.NOT_ALL_PROVED;
  }

  private void verify() {
    Program program = Program.load(file);
    Verifier verifier =
        untyped
            ? Verifier.untyped(program, file.toString())
            : Verifier.of(program, file.toString(), text -> terminal.complain("warning: " + text));
    verifier.results(timeout).forEachOrdered(this::report);
    verifier.warnings(timeout).forEach(this::warn);
    PrintWriter out = terminal.out();
    out.println();
    out.printf(
        "%d conditions: %d proved, %d refuted, %d unknown.%n",
        proved + refuted + unknown, proved, refuted, unknown);
  }

  private void report(Verifier.Result result) {
    Outcome outcome = result.outcome();
    if (outcome instanceof Outcome.Proved proof) {
      proved++;
      String needs = proof.needed().isEmpty() ? "" : "  needs " + String.join(", ", proof.needed());
      print("proved:  " + result.name() + needs);
    } else if (outcome instanceof Outcome.Refuted refutation) {
      refuted++;
      print("refuted: " + result.name() + "  at " + result.place());
      show(refutation.counterexample());
    } else if (outcome instanceof Outcome.Unknown open) {
      unknown++;
      print("unknown: " + result.name() + "  at " + result.place());
      print("  because     " + open.reason());
    }
    terminal.out().flush();
  }

  private void warn(Verifier.Warning warning) {
    print("warning: " + warning.text());
    show(warning.values());
  }

  private void show(Map<String, Expr> values) {
    if (values.isEmpty()) {
      print("  because     no values satisfy it");
    }
    String label = "  false when  ";
    for (Map.Entry<String, Expr> value : values.entrySet()) {
      print(label + value.getKey() + " = " + value.getValue());
      label = " ".repeat(label.length());
    }
  }

  private void print(String line) {
    terminal.out().println(Display.line(line));
  }
}
