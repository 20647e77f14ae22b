package org.setlog.eventb.explain;

import java.util.Optional;

/** A value as text and, for a relation that is not empty, as far as sensible in two more ways. */
public record Shown(String text, Optional<Table> table, Optional<Diagram> diagram) {}
