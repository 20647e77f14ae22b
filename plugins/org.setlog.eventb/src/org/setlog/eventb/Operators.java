package org.setlog.eventb;

import org.eventb.core.ast.Formula;
import org.setlog.logic.Op;

/** Rodin's operators that the logic has as they are, with the same arguments in the same order. */
final class Operators {
  private Operators() {}

  static Op of(int tag) {
    return switch (tag) {
      case Formula.NOT -> Op.NOT;
      case Formula.LAND -> Op.AND;
      case Formula.LOR -> Op.OR;
      case Formula.LIMP -> Op.IMPLIES;
      case Formula.LEQV -> Op.IFF;
      case Formula.EQUAL -> Op.EQUAL;
      case Formula.LT -> Op.LESS;
      case Formula.LE -> Op.LESS_EQUAL;
      case Formula.IN -> Op.MEMBER;
      case Formula.SUBSETEQ -> Op.SUBSET;
      case Formula.KFINITE -> Op.FINITE;
      case Formula.KPARTITION -> Op.PARTITION;
      case Formula.KBOOL -> Op.BOOL_OF;
      case Formula.MAPSTO -> Op.PAIR;
      case Formula.FUNIMAGE -> Op.APPLY;
      case Formula.PLUS -> Op.ADD;
      case Formula.MINUS -> Op.SUBTRACT;
      case Formula.UNMINUS -> Op.NEGATE;
      case Formula.MUL -> Op.MULTIPLY;
      case Formula.DIV -> Op.DIVIDE;
      case Formula.MOD -> Op.MODULO;
      case Formula.EXPN -> Op.POWER;
      case Formula.KCARD -> Op.CARD;
      case Formula.KMIN -> Op.MIN;
      case Formula.KMAX -> Op.MAX;
      case Formula.EMPTYSET -> Op.EMPTY;
      case Formula.INTEGER -> Op.UNIVERSE;
      case Formula.BOOL -> Op.UNIVERSE;
      case Formula.NATURAL -> Op.NATURALS;
      case Formula.NATURAL1 -> Op.NATURALS1;
      case Formula.UPTO -> Op.INTERVAL;
      case Formula.SETMINUS -> Op.DIFFERENCE;
      case Formula.CPROD -> Op.PRODUCT;
      case Formula.POW -> Op.POWERSET;
      case Formula.POW1 -> Op.POWERSET1;
      case Formula.KUNION -> Op.UNION_OF;
      case Formula.KINTER -> Op.INTERSECTION_OF;
      case Formula.KDOM -> Op.DOMAIN;
      case Formula.KRAN -> Op.RANGE;
      case Formula.CONVERSE -> Op.CONVERSE;
      case Formula.RELIMAGE -> Op.IMAGE;
      case Formula.DOMRES -> Op.DOMAIN_RESTRICT;
      case Formula.DOMSUB -> Op.DOMAIN_SUBTRACT;
      case Formula.RANRES -> Op.RANGE_RESTRICT;
      case Formula.RANSUB -> Op.RANGE_SUBTRACT;
      case Formula.DPROD -> Op.DIRECT_PRODUCT;
      case Formula.PPROD -> Op.PARALLEL_PRODUCT;
      case Formula.KID_GEN -> Op.IDENTITY;
      case Formula.KPRJ1_GEN -> Op.PROJECTION1;
      case Formula.KPRJ2_GEN -> Op.PROJECTION2;
      case Formula.KSUCC -> Op.SUCCESSOR;
      case Formula.KPRED -> Op.PREDECESSOR;
      case Formula.REL -> Op.RELATIONS;
      case Formula.TREL -> Op.TOTAL_RELATIONS;
      case Formula.SREL -> Op.SURJECTIVE_RELATIONS;
      case Formula.STREL -> Op.TOTAL_SURJECTIVE_RELATIONS;
      case Formula.PFUN -> Op.PARTIAL_FUNCTIONS;
      case Formula.TFUN -> Op.TOTAL_FUNCTIONS;
      case Formula.PINJ -> Op.PARTIAL_INJECTIONS;
      case Formula.TINJ -> Op.TOTAL_INJECTIONS;
      case Formula.PSUR -> Op.PARTIAL_SURJECTIONS;
      case Formula.TSUR -> Op.TOTAL_SURJECTIONS;
      case Formula.TBIJ -> Op.BIJECTIONS;
      default -> throw new IllegalArgumentException("no operator for Rodin's tag " + tag);
    };
  }

  /** Whether a formula with this tag of Rodin's may bring a well-definedness condition. */
  static boolean mayBeUndefined(int tag) {
    return switch (tag) {
      case Formula.FUNIMAGE, Formula.DIV, Formula.MOD, Formula.EXPN -> true;
      case Formula.KCARD, Formula.KMIN, Formula.KMAX, Formula.KINTER, Formula.QINTER -> true;
      default -> tag >= Formula.FIRST_EXTENSION_TAG;
    };
  }

  /** Whether the operator has a well-definedness condition. */
  static boolean isPartial(Op op) {
    return switch (op) {
      case APPLY, DIVIDE, MODULO, POWER, CARD, MIN, MAX, INTERSECTION_OF -> true;
      default -> false;
    };
  }
}
