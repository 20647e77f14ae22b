package org.setlog.rodin.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The Eclipse compiler, with warnings as errors. Unlike javac 17, it reads Java 21 classes. */
final class Compiler {
  private Compiler() {}

  /** Of the given files, it takes the Java sources. */
  static void compile(List<Path> files, List<Path> classPath, Path output) {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("-17", "-g", "-proc:none", "-encoding", "UTF-8", "-failOnWarning"));
    arguments.addAll(
        List.of("-d", output.toString(), "-cp", Layout.library("jspecify").toString()));
    arguments.add("-cp");
    arguments.add(String.join(File.pathSeparator, classPath.stream().map(Path::toString).toList()));
    files.stream()
        .map(Path::toString)
        .filter(name -> name.endsWith(".java"))
        .forEach(arguments::add);
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages);
    boolean compiled =
        BatchCompiler.compile(arguments.toArray(String[]::new), writer, writer, null);
    assertThat(compiled).withFailMessage(messages::toString).isTrue();
  }
}
