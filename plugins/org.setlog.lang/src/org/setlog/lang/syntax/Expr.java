package org.setlog.lang.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A term or formula as it is written. Immutable; {@code toString} gives its text. */
public sealed interface Expr {
  Atom EMPTY_SET = new Atom("{}");
  Atom EMPTY_LIST = new Atom("[]");
  Atom TRUE = new Atom("true");
  Atom FALSE = new Atom("false");

  /** The functor of a general comprehension, whose arguments are the variable and the goal. */
  String COMPREHENSION = "{:}";

  /** The functor applied to the arguments, or an atom if there are none. */
  static Expr of(String name, Expr... arguments) {
    return arguments.length == 0 ? new Atom(name) : new Compound(name, List.of(arguments));
  }

  static Int of(long value) {
    return new Int(BigInteger.valueOf(value));
  }

  /** The list of the items before the tail, which is the tail itself if there are none. */
  static Expr list(List<Expr> items, Expr tail) {
    return items.isEmpty() ? tail : new ListOf(items, tail);
  }

  static Expr list(List<Expr> items) {
    return list(items, EMPTY_LIST);
  }

  /** The union of the members and the tail, which is the tail itself if there are none. */
  static Expr set(List<Expr> members, Expr tail) {
    return members.isEmpty() ? tail : new SetOf(members, tail);
  }

  static Expr set(List<Expr> members) {
    return set(members, EMPTY_SET);
  }

  /** Whether this is a compound term, or for arity 0 an atom, with that functor. */
  default boolean is(String name, int arity) {
    return this instanceof Compound compound
        ? compound.arguments().size() == arity && compound.name().equals(name)
        : arity == 0 && this instanceof Atom atom && atom.name().equals(name);
  }

  private static List<Expr> joined(List<Expr> first, List<Expr> second) {
    List<Expr> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  /** A variable. The reader gives each {@code _} a name of its own, which starts with "_#". */
  record Variable(String name) implements Expr {
    public boolean isAnonymous() {
      return name.startsWith("_#");
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A constant. */
  record Atom(String name) implements Expr {
    @Override
    public String toString() {
      return Printer.print(this);
    }
  }

  /** An integer of any size. */
  record Int(BigInteger value) implements Expr {
    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A floating-point number. */
  record Real(double value) implements Expr {
    @Override
    public String toString() {
      return Printer.print(this);
    }
  }

  /** A string. */
  record Text(String value) implements Expr {
    @Override
    public String toString() {
      return Printer.print(this);
    }
  }

  /** A functor with arguments. Operators, intervals, products and binders have this form too. */
  record Compound(String name, List<Expr> arguments) implements Expr {
    public Compound {
      arguments = List.copyOf(arguments);
    }

    public Compound(String name, Expr... arguments) {
      this(name, List.of(arguments));
    }

    public int arity() {
      return arguments.size();
    }

    /** The argument at an index that counts from 0. */
    public Expr argument(int index) {
      return arguments.get(index);
    }

    @Override
    public String toString() {
      return Printer.print(this);
    }
  }

  /** A list with at least one item. A list in tail position is merged into the items. */
  record ListOf(List<Expr> items, Expr tail) implements Expr {
    public ListOf {
      if (tail instanceof ListOf rest) {
        items = joined(items, rest.items());
        tail = rest.tail();
      }
      items = List.copyOf(items);
    }

    @Override
    public String toString() {
      return Printer.print(this);
    }
  }

  /** A set with at least one member. A set in tail position is merged into the members. */
  record SetOf(List<Expr> members, Expr tail) implements Expr {
    public SetOf {
      if (tail instanceof SetOf rest) {
        members = joined(members, rest.members());
        tail = rest.tail();
      }
      members = List.copyOf(members);
    }

    @Override
    public String toString() {
      return Printer.print(this);
    }
  }
}
