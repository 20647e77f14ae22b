package org.setlog.lang;

/**
 * The search for an answer has run out of time or means, or was cancelled. Nothing follows for the
 * goal.
 */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Stopped(boolean cancelled) {
    this(cancelled ? "interrupted" : "timeout");
  }

  Stopped(String reason) {
    super(reason, null, false, false);
  }
}
