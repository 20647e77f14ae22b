package org.setlog.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.setlog.eventb.Prover;
import org.setlog.eventb.certificate.CertificateException;
import org.setlog.eventb.certificate.CertificateFolder;
import org.setlog.eventb.files.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code setlog check}. */
@Command(
    name = "check",
    description = "Checks certificates against the obligations of Rodin projects, with no search.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    sortSynopsis = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:every obligation has a valid certificate",
      "1:some certificate is missing, stale or rejected; with --strict, any finding",
      "2:bad usage or input, such as an unreadable certificate"
    })
final class CheckCommand extends ObligationsCommand {
  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH... DIR",
      hideParamSyntax = true,
      description = {"PATH: " + PATH_HELP, "DIR: The folder given to 'prove --certificates'."})
  private List<String> operands = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "The time limit for each obligation, such as 0.5 or 60 (default: 10).")
  private Duration timeout = Duration.ofSeconds(10);

  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<String> paths() {
    if (operands.size() < 2) {
      throw new ParameterException(
          command.commandLine(), "give a project, and then the folder of its certificates");
    }
    return operands.subList(0, operands.size() - 1);
  }

  @Override
  Duration timeout() {
    return timeout;
  }

  @Override
  Task.Method method(Prover prover, List<Project> projects) throws CertificateException {
    return new Replay(CertificateFolder.forReading(root(), projects), prover);
  }

  private Path root() {
    try {
      return new Converters.Folder().convert(operands.get(operands.size() - 1));
    } catch (TypeConversionException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
  }
}
