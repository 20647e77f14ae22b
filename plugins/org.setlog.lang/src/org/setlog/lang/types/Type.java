package org.setlog.lang.types;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A type. Each prints as a program would write it. */
sealed interface Type {
  Type INT = new Basic("int");
  Type STR = new Basic("str");

  /** This type, or what inference has found it to be. */
  default Type resolved() {
    return this;
  }

  /** The types that this one is built from. */
  default List<Type> parts() {
    return List.of();
  }

  record Basic(String name) implements Type {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A type variable seen from inside its predicate, where it equals only itself. */
  record Parameter(String name) implements Type {
    @Override
    public String toString() {
      return name;
    }
  }

  record SetOf(Type member) implements Type {
    @Override
    public List<Type> parts() {
      return List.of(member);
    }

    @Override
    public String toString() {
      return "set(" + member + ")";
    }
  }

  record Product(List<Type> parts) implements Type {
    @Override
    public String toString() {
      return "[" + joined(parts) + "]";
    }
  }

  /** A tagged union; an enumeration if no case has fields. */
  record Sum(List<Case> cases) implements Type {
    @Override
    public List<Type> parts() {
      return cases.stream().flatMap(each -> each.fields().stream()).toList();
    }

    List<String> tags() {
      return cases.stream().map(Case::tag).toList();
    }

    @Override
    public String toString() {
      return (parts().isEmpty() ? "enum([" : "sum([") + joined(cases) + "])";
    }
  }

  record Case(String name, List<Type> fields) {
    String tag() {
      return name + "/" + fields.size();
    }

    @Override
    public String toString() {
      return fields.isEmpty() ? name : name + "(" + joined(fields) + ")";
    }
  }

  /** A type that is still to be inferred. */
  final class Unknown implements Type {
    private @Nullable Type found;

    @Override
    public Type resolved() {
      Type known = found;
      return known == null ? this : known.resolved();
    }

    @Override
    public String toString() {
      return found == null ? "_" : found.toString();
    }
  }

  /** Makes two types equal by settling their unknowns, if that is possible. */
  static boolean unify(Type first, Type second) {
    Type left = first.resolved();
    Type right = second.resolved();
    if (left.equals(right)) {
      return true;
    }
    if (left instanceof Unknown unknown) {
      if (occurs(unknown, right)) {
        return false;
      }
      unknown.found = right;
      return true;
    }
    if (right instanceof Unknown) {
      return unify(right, left);
    }
    if (!haveOneShape(left, right)) {
      return false;
    }
    for (int i = 0; i < left.parts().size(); i++) {
      if (!unify(left.parts().get(i), right.parts().get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean haveOneShape(Type left, Type right) {
    if (left instanceof Sum one && right instanceof Sum other) {
      return one.tags().equals(other.tags());
    }
    return left.getClass() == right.getClass()
        && !left.parts().isEmpty()
        && left.parts().size() == right.parts().size();
  }

  private static boolean occurs(Unknown unknown, Type type) {
    Type known = type.resolved();
    return known == unknown || known.parts().stream().anyMatch(part -> occurs(unknown, part));
  }

  private static String joined(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(","));
  }
}
