package org.setlog.solver.matching;

import java.util.ArrayList;
import java.util.List;
import org.setlog.solver.equality.Trail;

/** Work that waits for its turn, by cost and then by age. It is undone with the decisions. */
public final class Agenda {
  /** Work that costs this much is never done. */
  public static final int TOO_COSTLY = 48;

  private final Trail trail;
  private final List<List<Runnable>> queues = new ArrayList<>();
  private final int[] heads = new int[TOO_COSTLY];

  private int size;

  public Agenda(Trail trail) {
    this.trail = trail;
  }

  public void add(int cost, Runnable task) {
    if (cost < TOO_COSTLY) {
      while (queues.size() <= cost) {
        queues.add(new ArrayList<>());
      }
      List<Runnable> queue = queues.get(cost);
      queue.add(task);
      size++;
      trail.onUndo(
          () -> {
            queue.remove(queue.size() - 1);
            size--;
          });
    }
  }

  /** How many tasks it holds, done or not. */
  public int size() {
    return size;
  }

  /** The cost of the cheapest task, or {@link #TOO_COSTLY} if there is none. */
  public int cheapest() {
    for (int cost = 0; cost < queues.size(); cost++) {
      if (heads[cost] < queues.get(cost).size()) {
        return cost;
      }
    }
    return TOO_COSTLY;
  }

  /** Runs the cheapest task if it is within the limit, and says whether it did. */
  public boolean runNext(int limit) {
    int cost = cheapest();
    if (cost > limit) {
      return false;
    }
    Runnable task = queues.get(cost).get(heads[cost]++);
    trail.onUndo(() -> heads[cost]--);
    task.run();
    return true;
  }
}
