package org.setlog.rodin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eventb.core.pm.IUserSupport;
import org.junit.jupiter.api.Test;

/** A start without the plug-in, on the workspace that {@link RestartScenarios} left. */
class UninstalledScenarios {
  @Test
  void workspaceStillBuildsAndItsProofsOpen() throws CoreException {
    assertThat(Platform.getBundle("org.setlog.rodin")).isNull();
    Counter counter = new Counter(Example.named("job-project"));
    counter.example().project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    counter.build();
    assertThat(counter.raise().isBroken()).isTrue();
    assertThat(counter.steps()).containsExactly("setlog: inv1, grd1, grd2");
    Counter refuted = new Counter(Example.named("job-parts"));
    refuted.build();
    assertThat(refuted.steps()).singleElement().asString().startsWith("setlog counterexample");
    IUserSupport editor = refuted.openRaise();
    try {
      assertThat(editor.getCurrentPO().getProofTree().isClosed()).isFalse();
      assertThat(Goals.counterexamples(editor.getCurrentPO().getProofTree().getRoot())).isEmpty();
    } finally {
      editor.dispose();
    }
  }
}
