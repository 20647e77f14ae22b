package org.setlog.lang.answers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.setlog.lang.program.Program;
import org.setlog.lang.syntax.Expr;
import org.setlog.lang.syntax.Printer;
import org.setlog.lang.syntax.Reader;
import org.setlog.logic.Deadline;

/** Runs goals for the tests. */
final class Running {
  private static final Program LIBRARY = Program.of("");

  private Running() {}

  static Deadline deadline() {
    return new Deadline(Duration.ofSeconds(60), () -> false);
  }

  static List<Answer> answers(Program program, Expr goal) {
    List<Answer> all = new ArrayList<>();
    new Engine(program, new StringBuilder()).answers(goal, deadline()).forEachRemaining(all::add);
    return all;
  }

  static List<Answer> answers(Expr goal) {
    return answers(LIBRARY, goal);
  }

  /**
   * Every answer, without spaces; {@code ;} stands between answers, {@code |} before constraints.
   */
  static String shown(String program, String goal) {
    List<String> all =
        answers(Program.of(program), Reader.goal(goal)).stream().map(Running::shown).toList();
    return all.isEmpty() ? "no" : String.join(";", all);
  }

  static String shown(Answer answer) {
    List<String> bindings = new ArrayList<>();
    answer
        .bindings()
        .forEach(
            (name, value) -> {
              if (!name.matches("_[A-Z].*")) {
                bindings.add(name + "=" + Printer.print(value));
              }
            });
    String text = bindings.isEmpty() ? "yes" : String.join(",", bindings);
    if (!answer.constraints().isEmpty()) {
      text += "|" + String.join(",", answer.constraints().stream().map(Printer::print).toList());
    }
    return text.replace(" ", "");
  }
}
