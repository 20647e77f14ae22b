package org.setlog.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setlog.eventb.Prover;
import org.setlog.eventb.certificate.CertificateException;
import org.setlog.eventb.certificate.CertificateFolder;
import org.setlog.eventb.files.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
      "1:some are refuted or unknown; with --strict, any finding",
      "2:bad usage or input"
    })
final class ProveCommand extends ObligationsCommand {
  @Parameters(arity = "1..*", paramLabel = "PATH", description = PATH_HELP)
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "The time limit for each obligation, such as 0.5 or 10 (default: 2).")
  private Duration timeout = Duration.ofSeconds(2);

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      converter = Converters.Folder.class,
      description = "Write each proof to a file in this folder, for 'setlog check'.")
  private @Nullable Path certificates;

  ProveCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<String> paths() {
    return paths;
  }

  @Override
  Duration timeout() {
    return timeout;
  }

  @Override
  Task.Method method(Prover prover, List<Project> projects) throws CertificateException {
    Path root = certificates;
    return root == null
        ? (task, sequent, deadline, complain) -> prover.prove(sequent, deadline)
        : new Certification(prover, CertificateFolder.forWriting(root, projects));
  }
}
