package org.setlog.lang.machines;

import java.util.List;
import java.util.stream.Stream;

/** A state machine as a program declares it. */
record Machine(
    List<String> parameters,
    List<String> variables,
    List<Part> axioms,
    List<Part> invariants,
    Part initial,
    List<Part> operations,
    List<Part> proofs) {

  /** The name of a state variable's next value. */
  static String next(String variable) {
    return variable + "_";
  }

  /** The state variables to which an operation gives a next value. */
  List<String> changedBy(Part operation) {
    return variables.stream().filter(each -> operation.arguments().contains(next(each))).toList();
  }

  List<Part> axiomsAndInvariants() {
    return Stream.concat(axioms.stream(), invariants.stream()).toList();
  }
}
