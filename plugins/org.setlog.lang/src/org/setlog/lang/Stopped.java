package org.setlog.lang;

/** The search for an answer has run out of time or was cancelled. Nothing follows for the goal. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Stopped(boolean cancelled) {
    super(cancelled ? "interrupted" : "timeout", null, false, false);
  }
}
