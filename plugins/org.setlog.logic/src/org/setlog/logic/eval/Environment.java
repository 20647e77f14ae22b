package org.setlog.logic.eval;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.setlog.logic.Substitution;
import org.setlog.logic.Term;
import org.setlog.logic.values.Value;

/** The values of the bound variables in scope, by de Bruijn index. Some may not be chosen yet. */
final class Environment {
  static final Environment EMPTY = new Environment(new Value[0]);

  private final @Nullable Value[] values;

  private Environment(@Nullable Value[] values) {
    this.values = values;
  }

  /** The scope inside a binder, whose variables have no value yet. */
  Environment enter(int variables) {
    @Nullable Value[] inner = new Value[values.length + variables];
    System.arraycopy(values, 0, inner, variables, values.length);
    return new Environment(inner);
  }

  /** The scope inside a binder of one variable. */
  Environment push(Value value) {
    Environment inner = enter(1);
    inner.values[0] = value;
    return inner;
  }

  Environment with(int index, Value value) {
    @Nullable Value[] changed = values.clone();
    changed[index] = value;
    return new Environment(changed);
  }

  Value get(int index) {
    return Objects.requireNonNull(values[index]);
  }

  /** Whether every loose variable of the term has a value. */
  boolean knows(Term term) {
    for (int index = 0; index < term.looseDepth(); index++) {
      if (values[index] == null && Substitution.mentions(term, index)) {
        return false;
      }
    }
    return true;
  }

  /** Writes the values into the term. A variable without one keeps its index. */
  Term close(Term term) {
    return Substitution.replace(
        term,
        (index, sort) -> {
          Value value = values[index];
          return value == null ? Term.bound(index, sort) : value.toTerm();
        });
  }
}
