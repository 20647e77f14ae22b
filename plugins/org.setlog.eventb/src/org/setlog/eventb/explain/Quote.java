package org.setlog.eventb.explain;

import java.util.Optional;
import org.setlog.eventb.model.Source;

/**
 * A formula of the model, as the user wrote it.
 *
 * @param name its label, after the component's name if that is another one
 */
public record Quote(String name, String text, Optional<Source> source) {
  public String line() {
    return name.isEmpty() ? text : name + ": " + text;
  }
}
