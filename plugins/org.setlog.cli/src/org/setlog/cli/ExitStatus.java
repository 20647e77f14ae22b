package org.setlog.cli;

/** The exit statuses of the command line. */
final class ExitStatus {
  static final int ALL_PROVED = 0;
  static final int NOT_ALL_PROVED = 1;
  static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
