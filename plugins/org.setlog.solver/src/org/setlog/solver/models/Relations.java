package org.setlog.solver.models;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.solver.models.Listed.Entry;
import org.setlog.solver.models.Symbol.Built;
import org.setlog.solver.models.Symbol.Couple;
import org.setlog.solver.models.Symbol.Filtered;
import org.setlog.solver.models.Symbol.Guarded;
import org.setlog.solver.sat.IntList;

/** Images, application and the properties of functions, also of relations too large to list. */
final class Relations {
  private final Encoding encoding;

  Relations(Encoding encoding) {
    this.encoding = encoding;
  }

  Symbol apply(Symbol function, Symbol argument) {
    return encoding.symbol(
        Op.APPLY,
        function,
        argument,
        () ->
            encoding.values.select(
                function.sort().target(),
                encoding.sampling.members(images(function, argument)).entries()));
  }

  /** The set of values that the relation gives the argument. */
  Symbol images(Symbol relation, Symbol argument) {
    return encoding.symbol(
        "images",
        relation,
        argument,
        () -> imagesInUnfolded(encoding.algebra.unfold(relation), argument));
  }

  Symbol imagesOfAll(Symbol relation, Listed arguments) {
    List<Entry> sets = new ArrayList<>();
    for (Entry argument : arguments.entries()) {
      Symbol images = images(relation, argument.value());
      Listed listed = encoding.listing.list(images);
      sets.add(new Entry(argument.guard(), listed == null ? images : listed));
    }
    return encoding.algebra.unionOf(Sort.set(relation.sort().target()), sets);
  }

  private Symbol imagesInUnfolded(Symbol relation, Symbol argument) {
    if (relation instanceof Listed listed) {
      Listed.Builder images = encoding.newSet(Sort.set(relation.sort().target()));
      for (Entry entry : listed.entriesFrom(argument)) {
        int matches = encoding.values.equal(argument, entry.first());
        images.add(encoding.circuit.and(entry.guard(), matches), entry.second());
      }
      return images.build();
    }
    if (relation instanceof Guarded guarded) {
      return encoding.algebra.guarded(guarded.guard(), images(guarded.set(), argument));
    }
    if (relation instanceof Filtered filtered) {
      return encoding.binders.images(filtered, argument);
    }
    return imagesInBuilt((Built) relation, argument);
  }

  private Symbol imagesInBuilt(Built relation, Symbol argument) {
    SetAlgebra algebra = encoding.algebra;
    Sort sort = Sort.set(relation.sort().target());
    return switch (relation.op()) {
      case UNION, INTERSECTION, DIFFERENCE ->
          algebra.combine(
              relation.op(), images(relation.left(), argument), images(relation.right(), argument));
      case PRODUCT ->
          algebra.guarded(encoding.membership.member(argument, relation.left()), relation.right());
      case IDENTITY -> algebra.singleton(argument);
      case PROJECTION1 -> algebra.singleton(((Couple) argument).first());
      case PROJECTION2 -> algebra.singleton(((Couple) argument).second());
      case SUCCESSOR -> algebra.singleton(((Linear) argument).plus(1));
      case PREDECESSOR -> algebra.singleton(((Linear) argument).plus(-1));
      case COMPOSE ->
          algebra.build(Op.IMAGE, sort, relation.right(), images(relation.left(), argument));
      case DIRECT_PRODUCT ->
          algebra.product(images(relation.left(), argument), images(relation.right(), argument));
      case PARALLEL_PRODUCT ->
          algebra.product(
              images(relation.left(), ((Couple) argument).first()),
              images(relation.right(), ((Couple) argument).second()));
      default -> images(encoding.sampling.members(relation), argument);
    };
  }

  int functional(Symbol relation) {
    return encoding.signal(Op.FUNCTIONAL, relation, null, () -> isFunctional(relation));
  }

  private int isFunctional(Symbol relation) {
    Listed listed = encoding.listing.list(relation);
    if (listed == null) {
      return encoding.membership.all(
          encoding.algebra.domain(relation),
          argument -> agree(encoding.sampling.members(images(relation, argument)).entries()));
    }
    Circuit circuit = encoding.circuit;
    IntList conditions = new IntList();
    Map<Symbol, List<Entry>> rows = new LinkedHashMap<>();
    for (Entry entry : listed.entries()) {
      rows.computeIfAbsent(entry.first(), key -> new ArrayList<>())
          .add(new Entry(entry.guard(), entry.second()));
    }
    rows.values().forEach(row -> conditions.add(agree(row)));
    List<Symbol> arguments = List.copyOf(rows.keySet());
    for (int i = 0; i < arguments.size(); i++) {
      for (int j = 0; j < arguments.size() && !arguments.get(i).isGround(); j++) {
        int same =
            j < i || arguments.get(j).isGround()
                ? encoding.values.equal(arguments.get(i), arguments.get(j))
                : Circuit.FALSE;
        if (same != Circuit.FALSE) {
          Listed.Builder both = encoding.newSet(Sort.set(relation.sort().target()));
          rows.get(arguments.get(i)).forEach(entry -> both.add(entry.guard(), entry.value()));
          rows.get(arguments.get(j)).forEach(entry -> both.add(entry.guard(), entry.value()));
          conditions.add(circuit.implies(same, agree(both.build().entries())));
        }
      }
    }
    return circuit.and(conditions);
  }

  /** Whether the entries whose guards hold have one value; no two have the same symbol. */
  private int agree(List<Entry> entries) {
    Circuit circuit = encoding.circuit;
    IntList signals = new IntList();
    if (entries.stream().allMatch(entry -> entry.value().isGround())) {
      entries.forEach(entry -> signals.add(entry.guard()));
      return circuit.atMostOne(signals);
    }
    for (int i = 0; i < entries.size(); i++) {
      for (int j = 0; j < i; j++) {
        int both = circuit.and(entries.get(i).guard(), entries.get(j).guard());
        if (both != Circuit.FALSE) {
          int same = encoding.values.equal(entries.get(i).value(), entries.get(j).value());
          signals.add(circuit.implies(both, same));
        }
      }
    }
    return circuit.and(signals);
  }

  int inArrow(Symbol relation, Built arrow) {
    SetAlgebra algebra = encoding.algebra;
    Membership membership = encoding.membership;
    IntList conditions = new IntList();
    conditions.add(membership.subset(relation, algebra.product(arrow.left(), arrow.right())));
    if (arrow.op().isFunctionalArrow()) {
      conditions.add(functional(relation));
    }
    if (arrow.op().isInjectiveArrow()) {
      conditions.add(functional(algebra.converse(relation)));
    }
    if (arrow.op().isTotalArrow()) {
      conditions.add(membership.subset(arrow.left(), algebra.domain(relation)));
    }
    if (arrow.op().isSurjectiveArrow()) {
      conditions.add(membership.subset(arrow.right(), algebra.domain(algebra.converse(relation))));
    }
    return encoding.circuit.and(conditions);
  }
}
