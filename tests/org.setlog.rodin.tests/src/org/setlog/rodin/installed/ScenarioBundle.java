package org.setlog.rodin.installed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds the scenarios against a Rodin and adds them to it. Maven cannot: they need much more of
 * Rodin than we declare, and some need SWTBot, which not every Rodin has.
 */
final class ScenarioBundle {
  private static final String NAME = "org.setlog.rodin.scenarios";

  private ScenarioBundle() {}

  static void addTo(Rodin rodin, Path bundle, boolean withSwtBot) throws IOException {
    Folders.copy(Layout.SCENARIOS.resolve("META-INF"), bundle.resolve("META-INF"));
    Files.copy(Layout.SCENARIOS.resolve("plugin.xml"), bundle.resolve("plugin.xml"));
    Files.createDirectory(bundle.resolve("lib"));
    List<Path> classPath = new ArrayList<>();
    String manifest = Files.readString(bundle.resolve("META-INF/MANIFEST.MF"));
    for (Matcher entry = Pattern.compile("lib/(.+)\\.jar").matcher(manifest); entry.find(); ) {
      classPath.add(Files.copy(Layout.library(entry.group(1)), bundle.resolve(entry.group())));
    }
    classPath.addAll(rodin.plugins());
    List<Path> sources = new ArrayList<>(Folders.walk(Layout.SCENARIOS.resolve("src")));
    sources.removeIf(source -> !withSwtBot && source.getParent().endsWith("ui"));
    Compiler.compile(sources, classPath, bundle);
    Files.writeString(
        rodin.home().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
        NAME + ",1.0.0," + bundle.toUri() + ",4,false\n",
        StandardOpenOption.APPEND);
  }
}
