package org.setlog.eventb.model;

/**
 * An element of a machine or a context, as Rodin refers to it.
 *
 * @param file such as {@code Doors.bum}
 * @param path what follows the file in Rodin's handle; empty for the whole file
 */
public record Source(String file, String path) {}
