package org.setlog.lang.verdicts;

import java.util.Set;

/** Finds out whether every value in a quantified formula has the shape of its type, all through. */
final class Strays {
  private final Kinds kinds;
  private final boolean wellTyped;

  Strays(Kinds kinds, boolean wellTyped) {
    this.kinds = kinds;
    this.wellTyped = wellTyped;
  }

  boolean absentFrom(Typed quantifier) {
    return absentFrom(quantifier, quantifier.node().freeVariables());
  }

  private boolean absentFrom(Typed typed, Set<String> free) {
    Node node = typed.node();
    return switch (node.form()) {
      case SOME -> false;
      case CONSTANT -> typed.type().isOpen() || !Sorts.isForeign(typed);
      case VARIABLE -> !free.contains(node.name()) || isShaped(node, typed.type());
      default -> typed.parts().stream().allMatch(part -> absentFrom(part, free));
    };
  }

  private boolean isShaped(Node variable, Type type) {
    if (type.isOpen() || wellTyped && !holdsConstructor(type)) {
      return true;
    }
    if (type.is(Type.INTEGER)) {
      return kinds.passes(Form.IS_INTEGER, variable);
    }
    if (!type.is(Type.SET)) {
      return isPlainPair(type) && kinds.passes(Form.IS_PAIR, variable);
    }
    return type.member().isOpen()
        ? kinds.passes(Form.IS_SET, variable)
        : isPlainPair(type.member()) && kinds.passes(Form.IS_RELATION, variable);
  }

  private static boolean isPlainPair(Type type) {
    return type.is(Type.PAIR) && type.parts().stream().allMatch(Type::isOpen);
  }

  /** A declared sum type has other constructors than the one that its inferred type shows. */
  private static boolean holdsConstructor(Type type) {
    boolean plain =
        type.isOpen() || type.is(Type.INTEGER) || type.is(Type.SET) || type.functor().equals("[]");
    return !plain || type.parts().stream().anyMatch(Strays::holdsConstructor);
  }
}
