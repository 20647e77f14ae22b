package org.setlog.logic.values;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.setlog.logic.Sort;

/**
 * The number of elements of each carrier set, and the value of each constant by its name. Both maps
 * keep their order. A model may be partial: what depends on a missing entry is unknown.
 */
public record Model(Map<Sort, Integer> carrierSizes, Map<String, Value> constants) {
  public Model {
    carrierSizes.forEach(
        (carrier, size) -> {
          if (carrier.kind() != Sort.Kind.CARRIER || size < 1) {
            throw new IllegalArgumentException(carrier + " cannot have " + size + " elements");
          }
        });
    carrierSizes = Collections.unmodifiableMap(new LinkedHashMap<>(carrierSizes));
    constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
  }

  /** This model with one constant's value added or replaced. */
  public Model with(String name, Value value) {
    Map<String, Value> changed = new LinkedHashMap<>(constants);
    changed.put(name, value);
    return new Model(carrierSizes, changed);
  }
}
