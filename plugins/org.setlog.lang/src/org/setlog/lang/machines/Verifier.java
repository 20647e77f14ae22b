package org.setlog.lang.machines;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.setlog.lang.program.Program;
import org.setlog.lang.syntax.LanguageException;
import org.setlog.lang.syntax.Place;
import org.setlog.lang.types.TypeChecker;
import org.setlog.lang.types.TypeError;

/** Verifies the state machine of a program, assuming each axiom and invariant where it may. */
public final class Verifier {
  /** A condition, the clause that it is about, and its outcome. */
  public record Result(String name, Place place, Outcome outcome) {}

  private final Machine machine;
  private final Judge judge;

  private Verifier(Program program, String source, boolean typed) {
    this.machine = MachineReader.read(program, source);
    this.judge = new Judge(program, typed, () -> false);
  }

  /** Ignores the program's types. The source is its name in error messages. */
  public static Verifier untyped(Program program, String source) {
    return new Verifier(program, source, false);
  }

  /** Uses the program's types if they are complete, and warns if they are only begun. */
  public static Verifier of(Program program, String source, Consumer<String> warn) {
    try {
      return new Verifier(program, source, TypeChecker.declaresTypes(program));
    } catch (TypeError e) {
      if (!e.undeclared()) {
        throw new LanguageException(e.place(), e.reason() + " (--untyped ignores the types)");
      }
      warn.accept(e.getMessage() + "; verifying without types");
      return untyped(program, source);
    }
  }

  /** The results of the conditions that {@code vcg} generates, each decided when it is read. */
  public Stream<Result> results(Duration limit) {
    return decide(Conditions.of(machine), limit);
  }

  /** The invariants that some initial state breaks, although another may satisfy them. */
  public Stream<Result> brokenInitially(Duration limit) {
    return decide(Conditions.establishment(machine), limit)
        .filter(result -> result.outcome() instanceof Outcome.Refuted);
  }

  private Stream<Result> decide(List<Condition> conditions, Duration limit) {
    return conditions.stream()
        .map(each -> new Result(each.name(), each.place(), judge.judge(each, limit)));
  }
}
