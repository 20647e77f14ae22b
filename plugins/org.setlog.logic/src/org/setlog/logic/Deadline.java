package org.setlog.logic;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** A time limit and a cancellation flag that every long loop polls. One thread uses it. */
public final class Deadline {
  /** Unwinds the work when the time is up or the user has cancelled. */
  public static final class Reached extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean cancelled;

    private Reached(boolean cancelled) {
      super(cancelled ? "cancelled" : "time limit reached", null, false, false);
      this.cancelled = cancelled;
    }

    public boolean cancelled() {
      return cancelled;
    }
  }

  private static final int TICKS_PER_CHECK = 256;
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final long end;
  private final BooleanSupplier cancelled;
  private int ticks;

  public Deadline(Duration limit, BooleanSupplier cancelled) {
    this.end = System.nanoTime() + (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos();
    this.cancelled = cancelled;
  }

  public static Deadline never() {
    return new Deadline(LONGEST, () -> false);
  }

  /** A deadline that is so much later, and is cancelled with this one. */
  public Deadline withGrace(Duration grace) {
    return new Deadline(grace.plusNanos(end - System.nanoTime()), cancelled);
  }

  /** Cheap enough for inner loops: only now and then does it {@link #check}. */
  public void tick() {
    if (++ticks >= TICKS_PER_CHECK) {
      ticks = 0;
      check();
    }
  }

  /** Throws {@link Reached} if the work must stop. */
  public void check() {
    if (cancelled.getAsBoolean()) {
      throw new Reached(true);
    }
    if (System.nanoTime() - end >= 0) {
      throw new Reached(false);
    }
  }
}
