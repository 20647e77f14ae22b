package org.setlog.rodin.ui.explorer;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.setlog.rodin.ProveJob;
import org.setlog.rodin.SetlogPreferences;
import org.setlog.rodin.ui.results.Runs;

/** Prove with setlog: starts the job on the selection, and shows the results. */
public final class ProveHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {

    List<Object> elements =
        Arrays.stream(HandlerUtil.getCurrentStructuredSelection(event).toArray())
            .filter(ProveJob::accepts)
            .toList();
    Runs.start(elements, SetlogPreferences.auto());
    return null;
  }
}
