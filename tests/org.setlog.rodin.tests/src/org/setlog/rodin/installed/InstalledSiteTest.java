package org.setlog.rodin.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Reports each scenario that ran inside Rodin as a test. The user's Rodin is only read. */
@Execution(ExecutionMode.SAME_THREAD)
class InstalledSiteTest {
  private static final Path WORK = Path.of("target", "rodin").toAbsolutePath();
  private static final String SWTBOT = "org.eclipse.swtbot.eclipse.finder";

  private static @Nullable Rodin installed;

  /** Surefire counts no skip for a factory that is aborted, so without Rodin this one shows it. */
  @Test
  void siteInstalls() throws IOException, InterruptedException {
    assertThat(rodin().plugin("org.setlog.rodin")).isPresent();
    assertThat(rodin().plugin("org.setlog.rodin.ui")).isPresent();
  }

  @TestFactory
  List<DynamicTest> headless() throws IOException, InterruptedException {
    List<String> arguments = headlessIn("headless");
    String first =
        "DeclarationScenarios,TacticScenarios,WorkerScenarios,ProjectScenarios,"
            + "ProveJobScenarios,RefutationScenarios,ReviewScenarios,ProfileScenarios";
    List<DynamicTest> tests = new ArrayList<>(run("first-start", first, Map.of(), arguments));
    tests.addAll(run("restart", "RestartScenarios", Map.of(), arguments));
    tests.add(errorLogIsClean("headless"));
    tests.addAll(run(uninstalled(), "uninstalled", "UninstalledScenarios", Map.of(), arguments));
    return tests;
  }

  /** In a Rodin of their own, so that nothing else changes the threads or the heap. */
  @TestFactory
  List<DynamicTest> strain() throws IOException, InterruptedException {
    String scenarios = "HugeInputScenarios,SimplifierScenarios,EnduranceScenarios";
    List<DynamicTest> tests =
        new ArrayList<>(run("strain", scenarios, Map.of(), headlessIn("strain")));
    tests.add(errorLogIsEmpty("strain"));
    return tests;
  }

  @TestFactory
  List<DynamicTest> savedWorkspace() throws IOException, InterruptedException {
    Rodin rodin = rodin();
    Folders.copy(Path.of("workspaces", "0.1.0"), Path.of(workspace("saved")));
    List<DynamicTest> tests =
        new ArrayList<>(
            run(rodin, "saved", "SavedWorkspaceScenarios", Map.of(), headlessIn("saved")));
    tests.add(errorLogIsEmpty("saved"));
    return tests;
  }

  private static List<String> headlessIn(String workspace) {
    return List.of(
        "-application", "org.setlog.rodin.scenarios.headless", "-data", workspace(workspace));
  }

  private static Rodin uninstalled() throws IOException, InterruptedException {
    Rodin copy = rodin().copyTo(WORK.resolve("uninstalled"));
    copy.run(
        WORK.resolve("uninstall.log"),
        Map.of(),
        List.of(),
        List.of(
            "-application",
            "org.eclipse.equinox.p2.director",
            "-data",
            workspace("director"),
            "-uninstallIU",
            "org.setlog.feature.feature.group"));
    return copy;
  }

  @TestFactory
  List<DynamicTest> workbench() throws IOException, InterruptedException {
    try (VirtualDisplay display = displayOrSkip()) {
      Map<String, String> light = display.environment();
      Map<String, String> dark = new HashMap<>(light);
      dark.put("GTK_THEME", "Adwaita:dark");
      String first =
          "ui.PickScenarios,ui.ReadingScenarios,ui.AutoProverScenarios,ui.CancelScenarios,"
              + "ui.ExportScenarios";
      List<DynamicTest> tests = new ArrayList<>(inWorkbench("workbench", first, light));
      tests.addAll(inWorkbench("workbench-dark", "ui.ReopeningScenarios", dark));
      tests.add(errorLogIsEmpty("workbench"));
      return tests;
    }
  }

  /** In a workspace of its own, since a file of obligations holds its project's name. */
  @TestFactory
  List<DynamicTest> wholeExample() throws IOException, InterruptedException {
    return inNewWorkspace("example", "ui.WholeExampleScenarios,ui.LongBuildScenarios");
  }

  @TestFactory
  List<DynamicTest> editLoop() throws IOException, InterruptedException {
    return inNewWorkspace("loop", "ui.FindingScenarios,ui.EditLoopScenarios");
  }

  private static List<DynamicTest> inNewWorkspace(String name, String scenarios)
      throws IOException, InterruptedException {
    try (VirtualDisplay display = displayOrSkip()) {
      String preferences = Layout.SCENARIOS.resolve("workbench.ini").toString();
      List<String> arguments =
          List.of("-pluginCustomization", preferences, "-data", workspace(name));
      List<DynamicTest> tests =
          new ArrayList<>(run(name, scenarios, display.environment(), arguments));
      tests.add(errorLogIsEmpty(name));
      return tests;
    }
  }

  private static VirtualDisplay displayOrSkip() throws IOException, InterruptedException {
    Rodin.skipUnless(rodin().plugin(SWTBOT).isPresent(), "SWTBot is not installed in this Rodin");
    Rodin.skipUnless(VirtualDisplay.isAvailable(), "Xvfb is not on the PATH");
    return new VirtualDisplay(WORK.resolve("xvfb.log"));
  }

  private static DynamicTest errorLogIsEmpty(String name) throws IOException {
    List<String> entries = ErrorLog.unexpectedEntries(Path.of(workspace(name)));
    return dynamicTest("the error log is empty", () -> assertThat(entries).isEmpty());
  }

  private static List<DynamicTest> inWorkbench(
      String name, String scenarios, Map<String, String> environment)
      throws IOException, InterruptedException {
    String preferences = Layout.SCENARIOS.resolve(name + ".ini").toString();
    return run(
        name,
        scenarios,
        environment,
        List.of("-pluginCustomization", preferences, "-data", workspace("workbench")));
  }

  static synchronized Rodin rodin() throws IOException, InterruptedException {
    if (installed == null) {
      Rodin original = Rodin.findOrSkip();
      Folders.delete(WORK);
      Rodin copy = original.copyTo(WORK.resolve("installation"));
      String site = "jar:" + Path.of(System.getProperty("setlog.site")).normalize().toUri() + "!/";
      copy.run(
          WORK.resolve("director.log"),
          Map.of(),
          List.of(),
          List.of(
              "-application",
              "org.eclipse.equinox.p2.director",
              "-data",
              workspace("director"),
              "-repository",
              site,
              "-installIU",
              "org.setlog.feature.feature.group"));
      ScenarioBundle.addTo(copy, WORK.resolve("scenarios"), copy.plugin(SWTBOT).isPresent());
      installed = copy;
    }
    return installed;
  }

  private static String workspace(String name) {
    return WORK.resolve(name + "-workspace").toString();
  }

  private static List<DynamicTest> run(
      String name, String scenarios, Map<String, String> environment, List<String> arguments)
      throws IOException, InterruptedException {
    return run(rodin(), name, scenarios, environment, arguments);
  }

  private static List<DynamicTest> run(
      Rodin rodin,
      String name,
      String scenarios,
      Map<String, String> environment,
      List<String> arguments)
      throws IOException, InterruptedException {
    Path file = WORK.resolve(name + ".properties");
    List<String> options =
        List.of(
            "-Dsetlog.scenarios=" + scenarios,
            "-Dsetlog.results=" + file,
            "-Dsetlog.examples=" + Layout.REPOSITORY.resolve("examples"),
            "-Dsetlog.declarations=" + Layout.DECLARATIONS,
            "-Dsetlog.screenshots=" + WORK.resolve("screenshots"));
    rodin.run(WORK.resolve(name + ".log"), environment, options, arguments);
    Properties results = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      results.load(reader);
    }
    assertThat(results).as("the results of " + scenarios).isNotEmpty();
    List<DynamicTest> tests = new ArrayList<>();
    for (String scenario : new TreeSet<>(results.stringPropertyNames())) {
      String trace = results.getProperty(scenario);
      tests.add(
          dynamicTest(
              scenario,
              () -> assertThat(trace).withFailMessage("%s: %s", scenario, trace).isEmpty()));
    }
    return tests;
  }

  private static DynamicTest errorLogIsClean(String name) throws IOException {
    Path log = Path.of(workspace(name), ".metadata", ".log");
    String text = Files.exists(log) ? Files.readString(log) : "";
    return dynamicTest(
        "the error log has nothing on setlog or on proofs",
        () ->
            assertThat(text.split("(?=!ENTRY|!SESSION)")).noneMatch(InstalledSiteTest::concernsUs));
  }

  /**
   * Rodin 3.10 logs faults of its own too: in its perspectives, and now and then in its indexer.
   */
  private static boolean concernsUs(String entry) {
    return entry.startsWith("!ENTRY org.eventb.")
        || entry.startsWith("!ENTRY")
            && entry.replace("at org.setlog.rodin.scenarios.", "").contains("setlog");
  }
}
