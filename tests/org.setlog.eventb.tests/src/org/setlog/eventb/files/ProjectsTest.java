package org.setlog.eventb.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.setlog.eventb.files.Samples.write;
import static org.setlog.eventb.files.Samples.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProjectsTest {
  private static final String FILE = Samples.bpo(Samples.sequent("one", "n=1"));
  private static final Map<String, String> WORKSPACE =
      Map.of(
          "lift/.project",
          "",
          "lift/m1.bpo",
          FILE,
          "lift/m0.bpo",
          FILE,
          "lift/m0.bum",
          "",
          "lift/m2.bum",
          "",
          "lift/._m0.bpo",
          "",
          "lift/backup/m0.bpo",
          FILE,
          "group/bank/c.bpo",
          FILE,
          ".metadata/history/m0.bpo",
          FILE,
          "__MACOSX/lift/m0.bpo",
          "");
  private static final List<String> FOUND = List.of("bank [c] []", "lift [m0, m1] [m2]");

  @TempDir private Path folder;

  @Test
  void workspaceGivesItsProjectsInOrder() throws Exception {
    for (Map.Entry<String, String> file : WORKSPACE.entrySet()) {
      write(folder.resolve(file.getKey()), file.getValue());
    }
    assertThat(found(folder)).isEqualTo(FOUND);
    assertThat(found(folder.resolve("lift/."))).containsExactly("lift [m0, m1] [m2]");
    assertThat(found(folder.resolve("lift/m1.bpo"))).containsExactly("lift [m1] []");
  }

  @Test
  void archiveGivesWhatItsFolderWouldGive() throws Exception {
    Path archive = zip(folder.resolve("export.ZIP"), WORKSPACE);
    assertThat(found(archive)).isEqualTo(FOUND);
    assertThat(Projects.at(archive).get(0).components().get(0).read()).hasSize(1);
  }

  @Test
  void filesAtTheTopOfArchiveTakeItsName() throws Exception {
    assertThat(found(zip(folder.resolve("lift.zip"), Map.of("./m.bpo", FILE))))
        .containsExactly("lift [m] []");
  }

  @Test
  void archiveFromWindowsMayHaveBackslashesAndItsOwnCodePage() throws Exception {
    Path archive =
        zip(folder.resolve("a.zip"), Map.of("Brücke\\m.bpo", FILE), Charset.forName("IBM437"));
    assertThat(found(archive)).containsExactly("Brücke [m] []");
  }

  @Test
  void damagedEntryIsNotReadAsAnotherFormula() throws IOException {
    Path archive = zip(folder.resolve("a.zip"), Map.of("p/m.bpo", FILE));
    String bytes = Files.readString(archive, StandardCharsets.ISO_8859_1);
    Files.writeString(archive, bytes.replace("n=1", "n=n"), StandardCharsets.ISO_8859_1);
    assertRefused(archive, "!/p/m.bpo: is damaged");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
  void linkBackToTheWorkspaceIsFollowedOnce() throws Exception {
    write(folder.resolve("p/m.bpo"), FILE);
    Files.createSymbolicLink(folder.resolve("p/loop"), folder);
    assertThat(found(folder)).containsExactly("p [m] []");
  }

  @Test
  void otherPathsAreRefusedWithTheCause() throws IOException {
    assertRefused(folder, ": holds no Rodin project");
    assertRefused(folder.resolve("gone"), ": no such file or folder");
    assertRefused(write(folder.resolve("a.zip"), "text"), ": not a readable zip archive");
    assertRefused(zip(folder.resolve("b.zip"), Map.of("a.txt", "")), ": holds no Rodin project");
    assertRefused(write(folder.resolve("m.bum"), ""), ": holds no obligations; give m.bpo");
    assertRefused(write(folder.resolve("a.txt"), ""), ": is neither a folder, a .zip nor a .bpo");
  }

  private static void assertRefused(Path path, String cause) {
    assertThatThrownBy(() -> Projects.at(path))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(path + cause);
  }

  private static List<String> found(Path path) throws InputException {
    return Projects.at(path).stream()
        .map(
            project ->
                project.name()
                    + " "
                    + project.components().stream().map(Project.Component::name).toList()
                    + " "
                    + project.unbuilt())
        .toList();
  }
}
