package org.setlog.lang.machines;

/** Machines in the styles of several versions of the language. */
final class Specifications {
  /** Untyped, with an operation assembled from cases and a negation that the user supplies. */
  static final String PHONE_BOOK =
      """
      variables([Names, Phones]).

      invariant(sameNames).
      sameNames(Names, Phones) :- dom(Phones, Names).
      n_sameNames(Names, Phones) :- ndom(Phones, Names).

      invariant(oneNumber).
      oneNumber(Phones) :- pfun(Phones).

      initial(empty).
      empty(Names, Phones) :- Names = {} & Phones = {}.

      addOk(Names, Phones, Name, Number, Names_, Phones_) :-
        Name nin Names & un(Names, {Name}, Names_) & un(Phones, {[Name, Number]}, Phones_).
      known(Names, Phones, Name, Names, Phones) :- Name in Names.

      operation(add).
      add(Names, Phones, Name, Number, Reply, Names_, Phones_) :-
        addOk(Names, Phones, Name, Number, Names_, Phones_) & Reply = ok
        or known(Names, Phones, Name, Names_, Phones_) & Reply = exists.

      operation(find).
      find(Names, Phones, Name, Number) :- Name in Names & applyTo(Phones, Name, Number).
      """;

  /** The old spellings of types, and an operation of several clauses. */
  static final String BANK =
      """
      variables([Balances, Mode]).
      :- dec_type(mode, etype([open, closed])).
      :- dec_type(balances, stype([account, int])).

      invariant(functional).
      :- dec_p_type(functional(balances)).
      functional(Balances) :- pfun(Balances).

      invariant(inCredit).
      :- dec_p_type(inCredit(balances)).
      inCredit(Balances) :- foreach([A, B] in Balances, 0 =< B).

      invariant(knownMode).
      :- dec_p_type(knownMode(mode)).
      knownMode(Mode) :- Mode = open or Mode = closed.

      initial(start).
      :- dec_p_type(start(balances, mode)).
      start(Balances, Mode) :- Balances = {[account?house, 0]} & Mode = closed.

      operation(withdraw).
      :- dec_p_type(withdraw(balances, mode, account, int, str, balances)).
      withdraw(Balances, Mode, Account, Amount, Message, Balances_) :-
        dec([Old, New], int) & Mode = open & applyTo(Balances, Account, Old) &
        0 < Amount & Amount =< Old & New is Old - Amount &
        foplus(Balances, Account, New, Balances_) & Message = "done".
      withdraw(Balances, Mode, Account, Amount, Message, Balances_) :-
        Mode = closed & Balances_ = Balances & Message = "closed".

      operation(switch).
      :- dec_p_type(switch(mode, mode)).
      switch(Mode, Mode_) :- Mode_ neq Mode.
      """;

  /** Parameters, an axiom, a theorem, and an application that needs another invariant. */
  static final String LIFTS =
      """
      parameters([Top]).
      variables([Lifts, Floor]).

      axiom(tall).
      tall(Top) :- Top > 1.

      theorem(aboveGround).
      aboveGround(Top) :- Top > 0.
      proof_aboveGround(Top) :- neg(tall(Top) implies aboveGround(Top)).

      invariant(placed).
      placed(Lifts, Floor) :- pfun(Floor) & dom(Floor, Lifts).

      invariant(inShaft).
      inShaft(Top, Lifts, Floor) :-
        foreach(L in Lifts, [F], 0 =< F & F =< Top, applyTo(Floor, L, F)).

      initial(parked).
      parked(Lifts, Floor) :- Lifts = {east, west} & Floor = {[east, 0], [west, 0]}.

      operation(up).
      up(Top, Floor, Lift, Floor_) :-
        applyTo(Floor, Lift, F) & F < Top & G is F + 1 & oplus(Floor, {[Lift, G]}, Floor_).

      operation(recall).
      recall(Lifts, Floor, Lift, Floor_) :- Lift in Lifts & oplus(Floor, {[Lift, 1]}, Floor_).

      twoFloors(Top) :- Top = 2.
      """;

  private Specifications() {}
}
