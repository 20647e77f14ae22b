package org.setlog.lang.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An operator's priority, and the highest priorities that its operands may have. */
record Operator(int priority, int left, int right) {
  static final int CLAUSE = 1200;
  static final int ARGUMENT = 999;

  private static final Map<String, Operator> PREFIX = new HashMap<>();
  private static final Map<String, Operator> INFIX = new HashMap<>();
  private static final Map<String, Operator> POSTFIX = new HashMap<>();

  static {
    define(1200, "xfx", ":- -->");
    define(1200, "fx", ":- ?-");
    define(1100, "xfy", ";");
    define(1050, "xfy", "-> *->");
    define(1000, "xfy", ",");
    define(980, "xfy", "implies nimplies");
    define(970, "xfy", "or");
    define(950, "xfy", "&");
    define(900, "fy", "neg naf cneg \\+");
    define(800, "xf", "!");
    define(700, "xfx", "in nin neq = \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >=");
    define(650, "yfx", "with");
    define(500, "yfx", "+ - /\\ \\/ xor");
    define(400, "yfx", "* / // mod rem div << \\");
    define(400, "xfy", ">>");
    define(350, "xfy", ": ?");
    define(200, "xfx", "**");
    define(200, "xfy", "^");
    define(200, "fy", "- + \\");
  }

  private static void define(int priority, String kind, String names) {
    int left = kind.startsWith("y") ? priority : priority - 1;
    int right = kind.endsWith("y") ? priority : priority - 1;
    Map<String, Operator> table =
        kind.length() == 3 ? INFIX : kind.startsWith("f") ? PREFIX : POSTFIX;
    for (String name : names.split(" ")) {
      table.put(name, new Operator(priority, left, right));
    }
  }

  static @Nullable Operator prefix(String name) {
    return PREFIX.get(name);
  }

  static @Nullable Operator infix(String name) {
    return INFIX.get(name);
  }

  static @Nullable Operator postfix(String name) {
    return POSTFIX.get(name);
  }

  static boolean exists(String name) {
    return PREFIX.containsKey(name) || INFIX.containsKey(name) || POSTFIX.containsKey(name);
  }
}
