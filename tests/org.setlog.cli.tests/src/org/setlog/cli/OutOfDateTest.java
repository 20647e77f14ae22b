package org.setlog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.setlog.eventb.files.Samples.bpo;
import static org.setlog.eventb.files.Samples.sequent;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setlog.eventb.files.Samples;

class OutOfDateTest {
  private static final long BUILT = 1_700_000_000_000L;
  private static final String OBLIGATIONS = bpo(sequent("one", "n>1", "n>0"));
  private static final String WARNING = "the .bpo file is older than the model for m";

  @TempDir private Path folder;

  private Path project(long editedLater) throws IOException {
    Path project = folder.resolve("p");
    Files.setLastModifiedTime(
        Samples.write(project.resolve("m.bpo"), OBLIGATIONS), FileTime.fromMillis(BUILT));
    Files.setLastModifiedTime(
        Samples.write(project.resolve("m.bum"), "<m/>"), FileTime.fromMillis(BUILT + editedLater));
    return project;
  }

  @Test
  void laterEditIsWarnedOf() throws IOException {
    Path project = project(60_000);
    assertThat(Run.prove(project).status()).isZero();
    assertThat(Run.prove(project).err()).contains("warning", WARNING, "--rodin DIR");
    assertThat(Run.prove(project.resolve("m.bpo")).err()).contains(WARNING);
  }

  @Test
  void orderOfACheckoutIsNoEdit() throws IOException {
    assertThat(Run.prove(project(900)).err()).isEmpty();
  }

  @Test
  void zipHasItsOwnTimes() throws IOException {
    Path file = folder.resolve("p.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : List.of("p/m.bpo", "p/m.bum")) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(BUILT + (name.endsWith("bum") ? 60_000 : 0));
        zip.putNextEntry(entry);
        zip.write(OBLIGATIONS.getBytes(StandardCharsets.UTF_8));
      }
    }
    assertThat(Run.prove(file).err()).contains(WARNING);
  }

  @Test
  void folderWithoutRodinIsBadUsage() throws IOException {
    Run run = Run.prove("--rodin", folder, project(0));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--rodin", "is no folder with the program rodin");
  }
}
