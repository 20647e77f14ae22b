package org.setlog.logic;

/**
 * The operators, with Event-B's meaning. An operator takes two arguments if its symbol is infix and
 * one otherwise, unless its comment says more.
 */
public enum Op {
  TRUE("⊤"),
  FALSE("⊥"),
  NOT("¬"),
  /** Any number of arguments. */
  AND("∧"),
  /** Any number of arguments. */
  OR("∨"),
  IMPLIES("⇒"),
  IFF("⇔"),
  /** Binds variables in one formula. */
  FORALL("∀"),
  /** Binds variables in one formula. */
  EXISTS("∃"),

  EQUAL("="),
  LESS_EQUAL("≤"),
  LESS("<"),
  MEMBER("∈"),
  SUBSET("⊆"),
  FINITE("finite"),
  /** The whole, then any number of blocks. */
  PARTITION("partition"),
  /** The relation gives no argument two images. */
  FUNCTIONAL("functional"),
  /** Any number of arguments, no two of them equal. */
  DISTINCT("distinct"),

  /** A free identifier, known by its name. */
  CONSTANT("constant"),
  /** A bound variable, known by its de Bruijn index. */
  BOUND("bound"),
  /** A named operator or predicate of which nothing is known; any number of arguments. */
  UNINTERPRETED("uninterpreted"),

  BOOL_TRUE("TRUE"),
  BOOL_FALSE("FALSE"),
  /** The Boolean value of a formula. */
  BOOL_OF("bool"),
  PAIR("↦"),
  FIRST("first"),
  SECOND("second"),
  /** A relation, then its argument. */
  APPLY("apply"),

  NUMBER("number"),
  /** Any number of arguments. */
  ADD("+"),
  SUBTRACT("−"),
  NEGATE("negate"),
  /** Any number of arguments. */
  MULTIPLY("∗"),
  /** Truncates toward zero; defined if the divisor is not zero. */
  DIVIDE("÷"),
  /** Defined if the dividend is not negative and the divisor is positive. */
  MODULO("mod"),
  /** Defined if neither argument is negative. */
  POWER("^"),
  CARD("card"),
  MIN("min"),
  MAX("max"),

  EMPTY("∅"),
  /** All values of the element sort: a carrier set, ℤ or BOOL, for instance. */
  UNIVERSE("universe"),
  NATURALS("ℕ"),
  NATURALS1("ℕ1"),
  INTERVAL("‥"),
  /** One member or more. */
  ENUMERATION("enumeration"),
  /** Binds variables in a formula and then a term: the term's values where the formula holds. */
  COMPREHENSION("comprehension"),
  UNION("∪"),
  INTERSECTION("∩"),
  DIFFERENCE("∖"),
  PRODUCT("×"),
  POWERSET("ℙ"),
  POWERSET1("ℙ1"),
  /** The union of a set of sets. */
  UNION_OF("union"),
  /** The intersection of a set of sets; defined if that is not empty. */
  INTERSECTION_OF("inter"),

  DOMAIN("dom"),
  RANGE("ran"),
  CONVERSE("∼"),
  /** A relation, then a set. */
  IMAGE("image"),
  /** Forward composition. */
  COMPOSE(";"),
  OVERRIDE("<+"),
  DOMAIN_RESTRICT("◁"),
  DOMAIN_SUBTRACT("⩤"),
  RANGE_RESTRICT("▷"),
  RANGE_SUBTRACT("⩥"),
  DIRECT_PRODUCT("⊗"),
  PARALLEL_PRODUCT("∥"),
  /** No argument: the identity on the whole source sort. */
  IDENTITY("id"),
  /** No argument. */
  PROJECTION1("prj1"),
  /** No argument. */
  PROJECTION2("prj2"),
  /** No argument. */
  SUCCESSOR("succ"),
  /** No argument. */
  PREDECESSOR("pred"),

  RELATIONS("↔"),
  TOTAL_RELATIONS("<<->"),
  SURJECTIVE_RELATIONS("<->>"),
  TOTAL_SURJECTIVE_RELATIONS("<<->>"),
  PARTIAL_FUNCTIONS("⇸"),
  TOTAL_FUNCTIONS("→"),
  PARTIAL_INJECTIONS("⤔"),
  TOTAL_INJECTIONS("↣"),
  PARTIAL_SURJECTIONS("⤀"),
  TOTAL_SURJECTIONS("↠"),
  BIJECTIONS("⤖");

  private final String symbol;

  Op(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  public boolean isBinder() {
    return this == FORALL || this == EXISTS || this == COMPREHENSION;
  }

  /** Whether this builds a set of relations from a source and a target set. */
  public boolean isArrow() {
    return ordinal() >= RELATIONS.ordinal();
  }

  /** Whether this builds a set, as opposed to naming one or selecting one from a value. */
  public boolean buildsSet() {
    return ordinal() >= EMPTY.ordinal();
  }

  public boolean isTotalArrow() {
    return switch (this) {
      case TOTAL_RELATIONS, TOTAL_SURJECTIVE_RELATIONS, TOTAL_FUNCTIONS -> true;
      case TOTAL_INJECTIONS, TOTAL_SURJECTIONS, BIJECTIONS -> true;
      default -> false;
    };
  }

  public boolean isSurjectiveArrow() {
    return switch (this) {
      case SURJECTIVE_RELATIONS, TOTAL_SURJECTIVE_RELATIONS -> true;
      case PARTIAL_SURJECTIONS, TOTAL_SURJECTIONS, BIJECTIONS -> true;
      default -> false;
    };
  }

  public boolean isFunctionalArrow() {
    return ordinal() >= PARTIAL_FUNCTIONS.ordinal();
  }

  public boolean isInjectiveArrow() {
    return this == PARTIAL_INJECTIONS || this == TOTAL_INJECTIONS || this == BIJECTIONS;
  }
}
