package org.setlog.eventb.report;

/** The exit statuses of the command line. */
public final class ExitStatus {
  public static final int ALL_PROVED = 0;
  public static final int NOT_ALL_PROVED = 1;
  public static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
