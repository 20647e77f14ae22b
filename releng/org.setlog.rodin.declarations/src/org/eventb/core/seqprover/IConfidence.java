package org.eventb.core.seqprover;

public interface IConfidence {
  int UNCERTAIN_MAX = 100;

  int DISCHARGED_MAX = 1000;
  int UNATTEMPTED = -99;
  int REVIEWED_MAX = 500;
}
