package org.setlog.lang.machines;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.setlog.lang.program.Clause;
import org.setlog.lang.program.Program;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.LanguageException;
import org.setlog.lang.syntax.Place;
import org.setlog.lang.types.TypeChecker;
import org.setlog.lang.types.TypeError;

/** Verifies the state machine of a program, assuming each axiom and invariant where it may. */
public final class Verifier {
  /** A condition, the clause that it is about, and its outcome. */
  public record Result(String name, Place place, Outcome outcome) {}

  /** A fault that the conditions let pass, and values that show it. */
  public record Warning(String text, Map<String, Expr> values) {}

  private final Program program;
  private final boolean typed;
  private final Machine machine;
  private final Judge judge;

  private Verifier(Program program, String source, boolean typed) {
    this.program = program;
    this.typed = typed;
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
    return Conditions.of(machine).stream()
        .map(each -> new Result(each.name(), each.place(), judge.judge(each, limit)));
  }

  /** Initial states that break an invariant, and proofs that rest on a faulty {@code n_p}. */
  public List<Warning> warnings(Duration limit) {
    List<Warning> warnings = new ArrayList<>();
    for (Condition condition : Conditions.establishment(machine)) {
      if (judge.judge(condition, limit) instanceof Outcome.Refuted refuted) {
        String text = condition.name() + " fails: an initial state breaks the invariant";
        warnings.add(new Warning(text, refuted.counterexample()));
      }
    }
    if (program.all().stream().anyMatch(this::isSuppliedNegation)) {
      doubtNegations(limit, warnings);
    }
    return warnings;
  }

  private void doubtNegations(Duration limit, List<Warning> warnings) {
    Program plain = new Program();
    program.all().stream().filter(clause -> !isSuppliedNegation(clause)).forEach(plain::add);
    Judge exact = new Judge(plain, typed, () -> false);
    for (Condition condition : Conditions.of(machine)) {
      if (!condition.satisfiable()
          && exact.judge(condition, limit) instanceof Outcome.Refuted refuted
          && judge.judge(condition, limit) instanceof Outcome.Proved) {
        String text = condition.name() + " holds only because an n_ predicate is no exact negation";
        warnings.add(new Warning(text, refuted.counterexample()));
      }
    }
  }

  private boolean isSuppliedNegation(Clause clause) {
    return clause.name().startsWith("n_")
        && clause.arity() > 0
        && !program.own(clause.name().substring(2), clause.arity()).isEmpty();
  }
}
