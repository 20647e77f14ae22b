package org.setlog.lang.answers;

import org.jspecify.annotations.Nullable;

/** An immutable list that a choice point saves by reference. The empty one is null. */
final class Chain<T> {
  final T head;
  final @Nullable Chain<T> rest;

  Chain(T head, @Nullable Chain<T> rest) {
    this.head = head;
    this.rest = rest;
  }
}
