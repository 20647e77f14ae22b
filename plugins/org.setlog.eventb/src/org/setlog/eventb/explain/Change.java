package org.setlog.eventb.explain;

import java.util.Optional;

/**
 * A variable on both sides of an event.
 *
 * @param before empty if there is no value, as before the initialisation
 * @param after empty if the values do not determine it
 * @param changed false only if the variable is known to keep its value
 * @param relevant whether the event assigns it or the goal or a guard mentions it
 */
public record Change(
    String name,
    Optional<Shown> before,
    Optional<Shown> after,
    boolean changed,
    boolean relevant) {}
