package org.setlog.eventb.explain;

/**
 * An identifier and its value.
 *
 * @param relevant whether the goal or the event mentions it; the others are folded away
 * @param related whether it is relevant, or shares a hypothesis with something that is
 */
public record Entry(String name, Shown value, boolean relevant, boolean related) {}
