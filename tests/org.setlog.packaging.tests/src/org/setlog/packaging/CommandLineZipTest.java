package org.setlog.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the POSIX start script")
class CommandLineZipTest {
  private static final String SETLOG = "'my tools/setlog/setlog'";

  private static final Pattern LIBRARY =
      Pattern.compile(
          "(\\S+\\.jar)\n +Use: .+\n +Coordinates: +\\S+:(\\S+):(\\S+)\n +Licence: +\\w.+, http.+");

  @TempDir private Path folder;

  @BeforeEach
  void unpack() throws IOException {
    Path archive = Run.CHECKOUT.resolve("releng/command-line/target/setlog-cli.zip");
    try (FileSystem zip =
            FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("setlog"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = folder.resolve("my tools").resolve(entry.toString());
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
      }
    }
  }

  @Test
  void provesThroughALink() throws Exception {
    Run run =
        Run.shell(
            folder,
            """
            mkdir bin && ln -s '../my tools/setlog/setlog' bin/prover
            bin/prover prove --timeout 60 "$CHECKOUT/examples/landing-gear/Doors.bpo"
            """);
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("13 proved");
    assertThat(run.status()).isZero();
  }

  @Test
  void readsAndWritesUnicodeWithoutALocale() throws Exception {
    Run run =
        Run.shell(
            folder,
            """
            cp -R "$CHECKOUT/examples/landing-gear-faulty" 'mon modèle'
            %s prove --timeout 60 --format json 'mon modèle'
            """
                .formatted(SETLOG));
    assertThat(run.err())
        .hasLineCount(1)
        .startsWith("setlog: false obligation: mon modèle/Doors: ");
    assertThat(run.out()).containsOnlyOnce("\"refuted\"").contains("front ↦ ");
    assertThat(run.status()).isOne();
  }

  @Test
  void provesAndChecksFromAFolderWithAccentsInTheCLocale() throws Exception {
    Run run =
        Run.shell(
            folder,
            Map.of("LANG", "C"),
            """
            set -e
            mv 'my tools' 'mes outils à côté'
            cp -R "$CHECKOUT/examples/landing-gear" 'mon modèle'
            setlog='mes outils à côté/setlog/setlog'
            "$setlog" prove --timeout 60 --certificates 'preuves gardées' 'mon modèle/Doors.bpo'
            "$setlog" check --timeout 60 'mon modèle/Doors.bpo' 'preuves gardées'
            """);
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines().filter(line -> line.contains(": 13 proved"))).hasSize(2);
    assertThat(run.out()).contains("mon modèle/Doors");
    assertThat(run.status()).isZero();
  }

  /** In a process of its own, since the step is left running until that ends. */
  @Test
  void checkGivesUpInTheMiddleOfALongStep() throws Exception {
    Run run =
        Run.shell(
            folder,
            """
            gears=$CHECKOUT/examples/landing-gear/Gears.bpo
            %1$s prove --timeout 60 --only 'INIT*' --certificates proofs "$gears" >/dev/null
            {
              printf '%%s\\n' 'setlog certificate 1' 's1 integer' 't1 bound 0 s1' 't2 bound 1 s1'
              # A million pairs of bounds, each of thousands of nodes.
              for n in 2 3 4 5 6 7 8 9 10 11 12; do echo "t$((n + 1)) add t$n t$n"; done
              printf '%%s\\n' 't14 less t1 t13' 't15 less t13 t1'
              echo t16 or $(awk 'BEGIN { while (n++ < 1000) print "t14 t15" }')
              printf '%%s\\n' 't17 forall s1 t16' 't18 iff t17 t14' '1 forall-bounds t18 with t1' end
            } >huge
            cp huge proofs/*/*/*.cert
            %1$s check --timeout 2 --only 'INIT*' "$gears" proofs
            """
                .formatted(SETLOG));
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("time limit reached", "0 proved");
    assertThat(run.status()).isOne();
  }

  @Test
  void listsEachLibraryWithItsLicence() throws IOException {
    Path home = folder.resolve("my tools/setlog");
    List<String> listed = new ArrayList<>(List.of("setlog.jar"));
    Matcher entry = LIBRARY.matcher(Files.readString(home.resolve("LIBRARIES.txt")));
    while (entry.find()) {
      assertThat(entry.group(1)).isEqualTo("%s-%s.jar", entry.group(2), entry.group(3));
      listed.add(entry.group(1));
    }
    try (Stream<Path> files = Files.list(home.resolve("lib"))) {
      assertThat(files.map(file -> file.getFileName().toString()).filter(f -> f.endsWith(".jar")))
          .containsExactlyInAnyOrderElementsOf(listed);
    }
  }

  @Test
  void carriesTheTextsOfTheLicences() throws IOException {
    Path home = folder.resolve("my tools/setlog");
    assertThat(home.resolve("LICENSE")).content().contains("SPDX-License-Identifier: EPL-2.0");
    assertThat(named("Text: +(licences/\\S+)", Files.readString(home.resolve("LIBRARIES.txt"))))
        .containsExactlyInAnyOrder("licences/Apache-2.0.txt", "licences/EPL-1.0.txt");
    assertThat(home.resolve("licences/Apache-2.0.txt"))
        .content()
        .contains("Version 2.0, January 2004");
    assertThat(home.resolve("licences/EPL-1.0.txt"))
        .content()
        .contains("Eclipse Public License - v 1.0");
  }

  /** It cannot run here, but cmd misses labels unless lines end in CRLF, and reads no UTF-8. */
  @Test
  void hasALauncherForWindows() throws IOException {
    Path home = folder.resolve("my tools/setlog");
    String script = Files.readString(home.resolve("setlog.cmd"), StandardCharsets.US_ASCII);
    assertThat(script).doesNotContainPattern("(?<!\r)\n");
    assertThat(named("goto (\\w+)", script)).isNotEmpty().isEqualTo(named("(?m)^:(\\w+)", script));
    assertThat(named("%~dp0([^\"]+)", script))
        .hasSize(2)
        .allSatisfy(file -> assertThat(home.resolve(file.replace('\\', '/'))).isRegularFile());
  }

  private static Set<String> named(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  @Test
  void knowsItsVersion() throws Exception {
    assertThat(Run.shell(folder, SETLOG + " --version").out()).containsPattern("^setlog \\d+\\.");
  }

  @Test
  void limitsTheHeapUnlessToldOtherwise() throws Exception {
    String command = SETLOG + " --version";
    String show = "-XX:+PrintCommandLineFlags";
    assertThat(Run.shell(folder, Map.of("SETLOG_JAVA_OPTS", show), command).out())
        .contains("MaxHeapSize=" + (2L << 30));
    assertThat(Run.shell(folder, Map.of("SETLOG_JAVA_OPTS", show + " -Xmx1g"), command).out())
        .contains("MaxHeapSize=" + (1L << 30));
  }

  @Test
  void saysWhenThereIsNoJava() throws Exception {
    Run run = Run.shell(folder, Map.of("JAVA_HOME", folder.toString()), SETLOG + " --version");
    assertThat(run.err()).contains("Install Java 17");
    assertThat(run.status()).isEqualTo(2);
  }
}
