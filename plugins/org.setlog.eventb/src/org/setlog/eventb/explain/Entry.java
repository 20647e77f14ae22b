package org.setlog.eventb.explain;

/**
 * An identifier and its value.
 *
 * @param relevant whether the goal mentions it or it is a parameter; the others are folded away
 */
public record Entry(String name, Shown value, boolean relevant) {}
