package org.setlog.cli;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.setlog.eventb.Watchdog;
import org.setlog.logic.Deadline;

/**
 * The threads that work on obligations. Like {@link Watchdog} it gives up on work that overruns its
 * time, but with no second thread for each piece, which would double the time of a typical one.
 */
final class Workers extends ThreadPoolExecutor {
  private static final long POLL_MILLIS = 20;

  /** Work with a time limit, which counts from when a thread takes it up. */
  final class Timed<T> {
    private final Duration limit;
    private final Future<T> result;
    private volatile long start;
    private volatile boolean started;

    Timed(Duration limit, Function<Deadline, T> work) {
      this.limit = limit;
      result =
          submit(
              () -> {
                start = System.nanoTime();
                started = true;
                return work.apply(new Deadline(limit, Thread.currentThread()::isInterrupted));
              });
    }

    /**
     * The result; or, once the work has overrun, what the function makes of the nanoseconds spent.
     */
    T await(LongFunction<T> overrun) throws InterruptedException, ExecutionException {
      while (true) {
        try {
          return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          long spent = started ? System.nanoTime() - start : 0;
          if (Duration.ofNanos(spent).compareTo(limit.plus(Watchdog.OVERTIME)) > 0
              && result.cancel(true)) {
            // Its thread may never come back.
            setMaximumPoolSize(getMaximumPoolSize() + 1);
            setCorePoolSize(getCorePoolSize() + 1);
            return overrun.apply(spent);
          }
        }
      }
    }
  }

  Workers(int threads) {
    super(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Watchdog::thread);
  }
}
