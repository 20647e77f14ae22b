package org.setlog.eventb;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.setlog.logic.Deadline;

/**
 * Releases a caller on time, whatever its work is doing. Our own loops poll their deadline, but
 * Rodin's parser and type checker do not, and some short formulas keep them busy for minutes. Such
 * work is left behind on its thread.
 */
public final class Watchdog {
  /** Like a supplier, but it may throw. */
  public interface Work<T, E extends Exception> {
    T run(Deadline deadline) throws E;
  }

  /** A proof that was found just in time is still checked, and its certificate written. */
  public static final Duration OVERTIME = Duration.ofMillis(300);

  private static final long POLL_MILLIS = 10;

  /** Formulas are walked recursively, and generated ones nest thousands deep. */
  private static final long STACK_BYTES = 64L << 20;

  private static final ExecutorService THREADS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), Watchdog::thread);

  private Watchdog() {}

  /** A thread with a deep stack, which does not keep the program from ending. */
  public static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "setlog worker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Runs the work on another thread, and gives its result or throws what it threw. Only the calling
   * thread polls {@code cancelled}.
   *
   * @throws Deadline.Reached on Cancel or an interrupt, or shortly after the time is up
   */
  @SuppressWarnings("unchecked") // The work can throw no other checked exception.
  public static <T, E extends Exception> T run(
      Duration limit, BooleanSupplier cancelled, Work<T, E> work) throws E {
    Deadline patience =
        new Deadline(
            limit.plus(OVERTIME),
            () -> Thread.currentThread().isInterrupted() || cancelled.getAsBoolean());
    patience.check();
    AtomicBoolean abandoned = new AtomicBoolean();
    Future<T> result = THREADS.submit(() -> work.run(new Deadline(limit, abandoned::get)));
    try {
      while (true) {
        try {
          return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          patience.check();
        } catch (TimeoutException e) {
          patience.check();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (E) e.getCause();
    } finally {
      abandoned.set(true);
    }
  }
}
