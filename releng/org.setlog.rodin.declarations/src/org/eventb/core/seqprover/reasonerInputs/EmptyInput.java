package org.eventb.core.seqprover.reasonerInputs;

import org.eventb.core.seqprover.IReasonerInput;

public class EmptyInput implements IReasonerInput {}
