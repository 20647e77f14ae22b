package org.setlog.rodin.headless;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.setlog.eventb.report.Format;

/** The arguments of the headless application. Rodin has no library to read them with. */
record Options(
    List<Path> folders,
    boolean buildOnly,
    Format format,
    Duration limit,
    Optional<Path> output,
    boolean verbose,
    boolean strict) {
  static final String USAGE =
      """
      Usage: rodin -nosplash -data WORKSPACE -application org.setlog.rodin.prove [OPTION]... FOLDER...
      Builds each Rodin project in place, proves its obligations and saves the proofs.
        --build-only         build, and prove nothing
        --format FORMAT      text (default), json, junit or html
        --output FILE        write the report there instead of to standard output
        --strict             exit with 1 on any finding, such as a dead event
        --timeout SECONDS    time for each goal (default: 2)
        -v, --verbose        in text, show each proof's hypotheses and all of a counterexample
      Exit code: 0 all proved, 1 not all proved, 2 bad input, a failed build or no obligation at all.
      """;

  private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(2);

  static Options parse(List<String> arguments) throws BadInput {
    List<Path> folders = new ArrayList<>();
    boolean buildOnly = false;
    boolean verbose = false;
    boolean strict = false;
    Format format = Format.TEXT;
    Duration limit = DEFAULT_LIMIT;
    Optional<Path> output = Optional.empty();
    // Eclipse's own options get this far if Rodin is started without its native launcher.
    Iterator<String> rest =
        arguments.stream().filter(argument -> !argument.startsWith("--launcher.")).iterator();
    while (rest.hasNext()) {
      String argument = rest.next();
      switch (argument) {
        case "--build-only" -> buildOnly = true;
        case "--strict" -> strict = true;
        case "-v", "--verbose" -> verbose = true;
        case "--format" -> format = format(value(argument, rest));
        case "--timeout" -> limit = seconds(value(argument, rest));
        case "--output" -> output = Optional.of(path(value(argument, rest)));
        default -> folders.add(folder(argument));
      }
    }
    if (folders.isEmpty()) {
      throw new BadInput("name at least one project folder; see --help");
    }
    return new Options(folders, buildOnly, format, limit, output, verbose, strict);
  }

  private static String value(String option, Iterator<String> rest) throws BadInput {
    if (!rest.hasNext()) {
      throw new BadInput(option + " needs a value");
    }
    return rest.next();
  }

  private static Format format(String text) throws BadInput {
    return Arrays.stream(Format.values())
        .filter(format -> format.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> new BadInput("--format must be text, json, junit or html, not " + text));
  }

  private static Duration seconds(String text) throws BadInput {
    long millis =
        text.matches("\\d{1,6}(\\.\\d+)?") ? new BigDecimal(text).movePointRight(3).longValue() : 0;
    if (millis == 0) {
      throw new BadInput("--timeout must be from 0.001 to 999999 seconds, not " + text);
    }
    return Duration.ofMillis(millis);
  }

  private static Path folder(String text) throws BadInput {
    if (text.startsWith("-")) {
      throw new BadInput("unknown option " + text + "; see --help");
    }
    Path folder = path(text);
    if (!Files.isDirectory(folder)) {
      throw new BadInput(text + ": no such folder");
    }
    try (DirectoryStream<Path> sources = Files.newDirectoryStream(folder, "*.{bum,buc}")) {
      if (!sources.iterator().hasNext()) {
        throw new BadInput(text + ": no .bum or .buc file in this folder");
      }
      return folder.toRealPath();
    } catch (IOException e) {
      throw new BadInput(text + ": cannot read this folder", e);
    }
  }

  private static Path path(String text) throws BadInput {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInput(text + ": " + e.getReason(), e);
    }
  }
}
