package org.rodinp.core.indexer;

public interface IIndexQuery {
  void waitUpToDate() throws InterruptedException;
}
