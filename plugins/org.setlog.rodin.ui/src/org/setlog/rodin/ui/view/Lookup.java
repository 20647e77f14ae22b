package org.setlog.rodin.ui.view;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.setlog.rodin.Refutation;
import org.setlog.rodin.ui.UiThread;

/** Gets a refutation off the UI thread, and hands it over on it, unless it was abandoned. */
final class Lookup extends Job {
  private final Function<BooleanSupplier, Optional<Refutation>> search;
  private volatile Optional<Refutation> found = Optional.empty();
  private boolean abandoned;

  /** The receiver also hears of a lookup that the user cancels, as one that found nothing. */
  Lookup(
      String name,
      Function<BooleanSupplier, Optional<Refutation>> search,
      Consumer<Optional<Refutation>> receiver) {
    super(name);
    this.search = search;
    setPriority(INTERACTIVE);
    addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            UiThread.later(
                () -> {
                  if (!abandoned) {
                    receiver.accept(found);
                  }
                });
          }
        });
  }

  /** Call it on the UI thread. */
  void abandon() {
    abandoned = true;
    cancel();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    found = search.apply(monitor::isCanceled);
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }
}
