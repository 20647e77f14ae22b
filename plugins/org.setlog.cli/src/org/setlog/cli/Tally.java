package org.setlog.cli;

/** The counts of the verdicts of some obligations, and their summed time. */
record Tally(int proved, int refuted, int unknown, long nanos) {
  static final Tally NONE = new Tally(0, 0, 0, 0);

  static Tally of(Result result) {
    Finding finding = result.finding();
    return new Tally(
        finding instanceof Finding.Proved ? 1 : 0,
        finding instanceof Finding.Refuted ? 1 : 0,
        finding instanceof Finding.Unknown ? 1 : 0,
        result.nanos());
  }

  Tally plus(Tally other) {
    return new Tally(
        proved + other.proved,
        refuted + other.refuted,
        unknown + other.unknown,
        nanos + other.nanos);
  }

  int total() {
    return proved + refuted + unknown;
  }
}
