package org.setlog.solver.equality;

import java.util.ArrayList;
import java.util.List;
import org.setlog.solver.sat.IntList;

/** What to undo when decisions are taken back. Changes made before any decision are final. */
public final class Trail {
  private final List<Runnable> undoes = new ArrayList<>();
  private final IntList levelStarts = new IntList();

  public void onUndo(Runnable undo) {
    if (levelStarts.size() > 0) {
      undoes.add(undo);
    }
  }

  /** Adds an item to a list that changes only in this way. */
  public <T> void append(List<T> list, T item) {
    list.add(item);
    if (levelStarts.size() > 0) {
      undoes.add(() -> list.remove(list.size() - 1));
    }
  }

  public void push() {
    levelStarts.add(undoes.size());
  }

  public void pop(int levels) {
    int level = levelStarts.size() - levels;
    int start = levelStarts.get(level);
    while (undoes.size() > start) {
      undoes.remove(undoes.size() - 1).run();
    }
    levelStarts.truncate(level);
  }
}
