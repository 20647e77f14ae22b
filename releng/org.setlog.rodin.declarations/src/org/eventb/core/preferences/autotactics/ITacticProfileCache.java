package org.eventb.core.preferences.autotactics;

public interface ITacticProfileCache {
  void load();

  void store();
}
