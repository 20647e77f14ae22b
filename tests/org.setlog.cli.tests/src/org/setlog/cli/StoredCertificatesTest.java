package org.setlog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.setlog.eventb.certificate.CertificateException;
import org.setlog.eventb.certificate.CertificateReader;
import org.setlog.logic.Deadline;
import org.setlog.logic.proof.Inference;

/**
 * Every later version must keep passing this test, on these very files: users keep certificates for
 * years. If it fails, mend the code and never the files.
 */
class StoredCertificatesTest {
  private static final Path STORED = Path.of("src/org/setlog/cli/stored");
  private static final Path CERTIFICATES = STORED.resolve("certificates");

  @Test
  void certificatesOfFormatVersionOneStillCheck() {
    Run run = Run.check(STORED.resolve("laws"), CERTIFICATES);
    assertThat(run.out()).contains("21 obligations: 21 proved");
    assertThat(run).returns("", Run::err).returns(0, Run::status);
  }

  @Test
  void certificateThatCitesACostlyConditionOfRodinsStillChecks() {
    Run run = Run.check(STORED.resolve("costly"), STORED.resolve("costly-certificates"));
    assertThat(run).returns("", Run::err).returns(0, Run::status);
  }

  @Test
  void togetherTheyUseEveryInference() throws IOException, CertificateException {
    Set<Inference> used = EnumSet.noneOf(Inference.class);
    try (Stream<Path> files = Files.walk(CERTIFICATES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CertificateReader.read(Files.readAllBytes(file), file.toString(), Deadline.never())
            .steps()
            .forEach(step -> used.add(step.by()));
      }
    }
    assertThat(used).containsExactly(Inference.values());
  }
}
