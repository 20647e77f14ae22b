package org.setlog.rodin;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eventb.core.IPSStatus;
import org.eventb.core.pm.IProofComponent;
import org.eventb.core.seqprover.IProofMonitor;
import org.rodinp.core.IRodinElement;

/** Proves obligations on all cores and saves the proofs, also those found before a Cancel. */
public final class ProveJob extends Job {
  private static final long PATIENCE_MILLIS = 300;

  private final List<Object> elements;
  private final Settings settings;
  private final Consumer<Attempt> listener;
  private volatile Summary summary = Summary.of(Map.of(), 0, true);

  /** Those that it works on. The job belongs to their families. */
  private final Set<IResource> projects = new HashSet<>();

  /** Takes projects, components, their parts and obligations, and ignores anything else. */
  public ProveJob(Collection<?> elements) {
    this(elements, SetlogPreferences.auto(), attempt -> {});
  }

  /** The listener hears of each obligation in order, on the job's thread. */
  public ProveJob(Collection<?> elements, Settings settings, Consumer<Attempt> listener) {
    super("Prove with setlog");
    this.elements = List.copyOf(elements);
    this.settings = settings;
    this.listener = listener;
    elements.forEach(
        selected ->
            Obligations.elementOf(selected)
                .ifPresent(element -> projects.add(element.getResource().getProject())));
    setUser(true);
  }

  public static boolean accepts(Object element) {
    return Obligations.elementOf(element).isPresent();
  }

  /** Of the last run. */
  public Summary summary() {
    return summary;
  }

  @Override
  public boolean belongsTo(Object family) {
    return Activator.JOBS.equals(family)
        || Activator.ASKED.equals(family)
        || projects.contains(family);
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    Map<IPSStatus, Attempt.Outcome> outcomes = new LinkedHashMap<>();
    Set<IPSStatus> obligations = new LinkedHashSet<>();
    IStatus status = Status.CANCEL_STATUS;
    try {
      getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, progress);
      for (Object selected : elements) {
        Optional<IRodinElement> element = Obligations.elementOf(selected);
        if (element.isPresent()) {
          obligations.addAll(Obligations.of(element.get()));
        }
      }
      progress.beginTask("Proving " + obligations.size() + " obligations", obligations.size());
      prove(obligations, outcomes, progress);
      status = progress.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    } catch (CoreException e) {
      status = Status.error("setlog could not read or save the proofs: " + e.getMessage(), e);
    } catch (ExecutionException e) {
      status = Status.error("setlog failed: " + e.getCause(), e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (OperationCanceledException e) {
      progress.setCanceled(true);
    }
    obligations.removeAll(outcomes.keySet());
    summary =
        Summary.of(
            outcomes, (int) obligations.stream().filter(ProveJob::isOpen).count(), !status.isOK());
    return status;
  }

  private static boolean isOpen(IPSStatus obligation) {
    try {
      return !OpenProof.isDischarged(obligation);
    } catch (CoreException gone) {
      return false;
    }
  }

  private void prove(
      Set<IPSStatus> obligations,
      Map<IPSStatus, Attempt.Outcome> outcomes,
      IProgressMonitor progress)
      throws CoreException, ExecutionException, InterruptedException {
    IProofMonitor monitor = new CancelMonitor(progress);
    ExecutorService workers =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(), work -> new Thread(work, getName()));
    Queue<Future<Optional<Attempt>>> pending = new ArrayDeque<>();
    Set<IProofComponent> unsaved = ConcurrentHashMap.newKeySet();
    try {
      for (IPSStatus obligation : obligations) {
        pending.add(workers.submit(() -> attempt(obligation, monitor, unsaved)));
      }
      IProofComponent current = null;
      for (IPSStatus obligation : obligations) {
        IProofComponent component = OpenProof.componentOf(obligation);
        if (current != null && current != component && unsaved.remove(current)) {
          OpenProof.save(current);
        }
        current = component;
        progress.subTask(
            obligation.getRoot().getElementName() + ": " + obligation.getElementName());
        await(pending.remove(), progress)
            .ifPresent(
                attempt -> {
                  outcomes.put(obligation, attempt.outcome());
                  listener.accept(attempt);
                });
        progress.worked(1);
      }
    } finally {
      // No interrupts: they would close the files that Rodin is reading.
      pending.forEach(attempt -> attempt.cancel(false));
      workers.shutdown();
      if (workers.awaitTermination(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        save(unsaved);
      } else {
        saveLater(workers, unsaved);
      }
    }
  }

  /**
   * After Cancel, a worker is not waited for long. Rodin may need minutes to open one obligation,
   * and cannot be stopped.
   */
  private static Optional<Attempt> await(
      Future<Optional<Attempt>> attempt, IProgressMonitor progress)
      throws ExecutionException, InterruptedException {
    while (true) {
      boolean cancelled = progress.isCanceled();
      try {
        return attempt.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (cancelled) {
          throw new OperationCanceledException();
        }
      }
    }
  }

  private static void save(Set<IProofComponent> unsaved) throws CoreException {
    for (IProofComponent component : unsaved) {
      OpenProof.save(component);
    }
  }

  private static void saveLater(ExecutorService workers, Set<IProofComponent> unsaved) {
    new Job("Saving the proofs of setlog") {
      @Override
      public boolean belongsTo(Object family) {
        return Activator.JOBS.equals(family);
      }

      @Override
      protected IStatus run(IProgressMonitor progress) {
        try {
          workers.awaitTermination(1, TimeUnit.DAYS);
          save(unsaved);
          return Status.OK_STATUS;
        } catch (CoreException e) {
          return Status.error("setlog could not save the proofs: " + e.getMessage(), e);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          return Status.CANCEL_STATUS;
        }
      }
    }.schedule();
  }

  /** Empty if Cancel came before a result. */
  private Optional<Attempt> attempt(
      IPSStatus obligation, IProofMonitor monitor, Set<IProofComponent> unsaved) {
    if (monitor.isCanceled()) {
      return Optional.empty();
    }
    Attempt attempt = ObligationProver.prove(obligation, settings, monitor);
    if (attempt.committed()) {
      unsaved.add(OpenProof.componentOf(obligation));
    }
    return Optional.of(attempt).filter(made -> made.committed() || !monitor.isCanceled());
  }

  private record CancelMonitor(IProgressMonitor progress) implements IProofMonitor {
    @Override
    public boolean isCanceled() {
      return progress.isCanceled();
    }

    @Override
    public void setCanceled(boolean cancelled) {
      progress.setCanceled(cancelled);
    }

    @Override
    public void setTask(String name) {
      // The progress bar names obligations, not steps.
    }
  }
}
