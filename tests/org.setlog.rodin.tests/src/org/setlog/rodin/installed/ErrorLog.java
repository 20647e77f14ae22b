package org.setlog.rodin.installed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The error log of a workspace that the workbench has run in. */
final class ErrorLog {
  /** Rodin 3.10 logs this pair for five of its own views, also when Setlog is not installed. */
  private static final Pattern RODINS_OWN =
      Pattern.compile(
          "!ENTRY org.eclipse.ui .*\\R!MESSAGE Plugin org.eventb.ide,"
              + " extension org.eclipse.ui.perspectiveExtensions,"
              + " id org.eventb.ui.views.\\w+: Attribute 'relative' not defined.*\\s+"
              + "!ENTRY org.eclipse.ui.workbench .*\\R"
              + "!MESSAGE Unable to process element: view in perspective extension: null");

  private ErrorLog() {}

  static List<String> unexpectedEntries(Path workspace) throws IOException {
    Path log = workspace.resolve(".metadata/.log");
    String text = Files.exists(log) ? Files.readString(log) : "";
    return Arrays.stream(RODINS_OWN.matcher(text).replaceAll("").split("(?=!ENTRY|!SESSION)"))
        .filter(entry -> entry.startsWith("!ENTRY"))
        .toList();
  }
}
