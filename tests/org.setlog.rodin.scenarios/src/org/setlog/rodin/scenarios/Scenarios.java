package org.setlog.rodin.scenarios;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the scenarios that the launching test names, and writes down how each one ended. */
public final class Scenarios implements TestExecutionListener {
  /** From a scenario's name to its stack trace, which is empty if it passed. */
  private final Properties results = new Properties();

  private Scenarios() {}

  /** A file or folder that the launching test names. */
  public static Path path(String name) {
    return Path.of(System.getProperty("setlog." + name));
  }

  public static void run() throws IOException {
    Thread.currentThread().setContextClassLoader(Scenarios.class.getClassLoader());
    LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    for (String name : System.getProperty("setlog.scenarios").split(",")) {
      request.selectors(DiscoverySelectors.selectClass("org.setlog.rodin.scenarios." + name));
    }
    Scenarios scenarios = new Scenarios();
    LauncherFactory.create().execute(request.build(), scenarios);
    try (Writer writer = Files.newBufferedWriter(path("results"))) {
      scenarios.results.store(writer, null);
    }
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    StringWriter trace = new StringWriter();
    result.getThrowable().ifPresent(failure -> failure.printStackTrace(new PrintWriter(trace)));
    if (test.isTest() || result.getThrowable().isPresent()) {
      results.setProperty(test.getDisplayName(), trace.toString());
    }
  }
}
