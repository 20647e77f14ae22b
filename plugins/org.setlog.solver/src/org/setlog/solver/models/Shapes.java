package org.setlog.solver.models;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.solver.models.Listed.Entry;
import org.setlog.solver.models.Symbol.Built;
import org.setlog.solver.models.Symbol.Couple;
import org.setlog.solver.models.Symbol.Filtered;
import org.setlog.solver.models.Symbol.Guarded;
import org.setlog.solver.sat.IntList;

/**
 * Makes unknowns in the shape that a set suggests for its members: a table for a function, a flag
 * for each possible member of a subset. The shape alone does not make the unknown a member.
 */
final class Shapes {
  private static final int[] SMALL_NUMBERS = {1_000_000, 1_000, 100, 10, 3, 1, 0};

  private final Encoding encoding;
  private final IntList optionals = new IntList();
  private final List<Linear> numbers = new ArrayList<>();

  Shapes(Encoding encoding) {
    this.encoding = encoding;
  }

  /** Notes a signal that a smaller model would have false. */
  void noteOptional(int signal) {
    optionals.add(signal);
  }

  /** Signals for few members, most important first. */
  void wishFewMembers(IntList wishes) {
    for (int i = 0; i < optionals.size(); i++) {
      wishes.add(Circuit.not(optionals.get(i)));
    }
  }

  /** Signals that keep all numbers within narrower and narrower limits, down to the one given. */
  void wishSmallNumbers(IntList wishes, int least) {
    for (int limit : SMALL_NUMBERS) {
      for (int i = 0; i < numbers.size() && limit >= least; i++) {
        wishes.add(encoding.integers.atMost(Linear.of(-limit), numbers.get(i)));
        wishes.add(encoding.integers.atMost(numbers.get(i), Linear.of(limit)));
      }
    }
  }

  Linear freshNumber(Range range) {
    Linear number = encoding.integers.fresh(range);
    numbers.add(number);
    return number;
  }

  private int optional() {
    int signal = encoding.circuit.input();
    optionals.add(signal);
    return signal;
  }

  /** Includes all members of a set of integers. */
  Range rangeOf(Symbol set) {
    if (set instanceof Listed listed) {
      return listed.entries().stream()
          .map(entry -> encoding.integers.rangeOf((Linear) entry.value()))
          .reduce(Range::join)
          .orElse(Range.of(1, 0));
    }
    if (set instanceof Filtered) {
      Listed listed = encoding.listing.list(set);
      return listed == null ? Range.ALL : rangeOf(listed);
    }
    if (!(set instanceof Built built)) {
      return set instanceof Guarded guarded ? rangeOf(guarded.set()) : Range.ALL;
    }
    return switch (built.op()) {
      case NATURALS -> new Range(BigInteger.ZERO, null);
      case NATURALS1 -> new Range(BigInteger.ONE, null);
      case INTERVAL ->
          new Range(
              encoding.integers.rangeOf((Linear) built.left()).least(),
              encoding.integers.rangeOf((Linear) built.right()).greatest());
      case UNION -> rangeOf(built.left()).join(rangeOf(built.right()));
      case INTERSECTION -> rangeOf(built.left()).meet(rangeOf(built.right()));
      case DIFFERENCE -> rangeOf(built.left());
      default -> Range.ALL;
    };
  }

  /** An unknown that can be any member of the set, within the scope. */
  Symbol fresh(Symbol whole) {
    encoding.budget.tick();
    Sort sort = whole.sort().element();
    if (sort == Sort.INTEGER) {
      return freshNumber(rangeOf(whole));
    }
    if (!sort.isPair() && !sort.isSet()) {
      return encoding.carriers.fresh(sort);
    }
    Symbol set = encoding.algebra.unfold(whole);
    if (set instanceof Guarded guarded) {
      return fresh(guarded.set());
    }
    if (set instanceof Listed listed && !Sorts.isFlat(sort)) {
      return oneOf(listed);
    }
    if (set instanceof Built built) {
      if (built.op().isArrow()) {
        return relation(built);
      }
      switch (built.op()) {
        case PRODUCT:
          return new Couple(fresh(built.left()), fresh(built.right()));
        case POWERSET:
          return subsetOf(built.left());
        case INTERSECTION, DIFFERENCE:
          return fresh(built.left());
        default:
          break;
      }
    }
    return fresh(encoding.algebra.universe(sort));
  }

  private Symbol oneOf(Listed set) {
    List<Entry> cases = new ArrayList<>();
    int noneYet = Circuit.TRUE;
    for (Entry entry : set.entries()) {
      int passed = cases.size() + 1 < set.size() ? encoding.circuit.input() : Circuit.FALSE;
      cases.add(new Entry(encoding.circuit.and(noneYet, Circuit.not(passed)), entry.value()));
      noneYet = encoding.circuit.and(noneYet, passed);
    }
    return encoding.values.select(set.sort().element(), cases);
  }

  Symbol subsetOf(Symbol set) {
    Listed subset = finiteSubsetOf(set);
    if (encoding.listing.list(set) != null || !encoding.scope.isWide()) {
      return subset;
    }
    SetAlgebra algebra = encoding.algebra;
    Symbol run =
        SetAlgebra.is(set, Op.INTERVAL)
            ? algebra.interval((Linear) fresh(set), (Linear) fresh(set))
            : set;
    Symbol nearlyAll = algebra.combine(Op.DIFFERENCE, run, finiteSubsetOf(set));
    return algebra.combine(Op.UNION, algebra.guarded(optional(), nearlyAll), subset);
  }

  Listed finiteSubsetOf(Symbol set) {
    Listed.Builder subset = encoding.newSet(set.sort());
    Listed members = encoding.listing.list(set);
    (members != null ? some(members) : slots(set))
        .forEach(entry -> subset.add(entry.guard(), entry.value()));
    return subset.build();
  }

  private List<Entry> some(Listed set) {
    List<Entry> chosen = new ArrayList<>();
    List<Entry> remote = new ArrayList<>();
    for (Entry entry : set.entries()) {
      if (encoding.carriers.isRemote(entry.value())) {
        remote.add(entry);
      } else {
        chosen.add(provided(optional(), entry));
      }
    }
    if (!remote.isEmpty() && encoding.scope.isWide()) {
      int all = optional();
      remote.forEach(entry -> chosen.add(provided(all, entry)));
    }
    return chosen;
  }

  private Entry provided(int condition, Entry entry) {
    return new Entry(encoding.circuit.and(condition, entry.guard()), entry.value());
  }

  /** Room for a few members of a set that cannot be listed; they fill from the front, ascending. */
  private List<Entry> slots(Symbol set) {
    List<Entry> slots = new ArrayList<>();
    for (int i = 0; i < encoding.scope.size(); i++) {
      Entry slot = new Entry(optional(), fresh(set));
      encoding.sampling.noteException(slot.value());
      if (i > 0) {
        Entry previous = slots.get(i - 1);
        int follows = previous.guard();
        if (previous.value() instanceof Linear before) {
          follows =
              encoding.circuit.and(follows, encoding.integers.less(before, (Linear) slot.value()));
        }
        encoding.solver.require(encoding.circuit.implies(slot.guard(), follows));
      }
      slots.add(slot);
    }
    return slots;
  }

  private Symbol relation(Built arrow) {
    SetAlgebra algebra = encoding.algebra;
    Symbol pairs = algebra.product(arrow.left(), arrow.right());
    boolean total = arrow.op().isTotalArrow();
    Listed sources = encoding.listing.list(arrow.left());
    if (!arrow.op().isFunctionalArrow()) {
      if (!total || encoding.listing.list(pairs) != null) {
        return subsetOf(pairs);
      }
      Symbol function = new Built(Op.TOTAL_FUNCTIONS, arrow.sort(), arrow.operands());
      return algebra.combine(Op.UNION, fresh(function), subsetOf(pairs));
    }
    Listed.Builder table = encoding.newSet(pairs.sort());
    Symbol remoteImage = null;
    for (Entry entry :
        sources == null ? slots(arrow.left()) : total ? sources.entries() : some(sources)) {
      Symbol image;
      if (encoding.carriers.isRemote(entry.value())) {
        remoteImage = remoteImage == null ? fresh(arrow.right()) : remoteImage;
        image = remoteImage;
      } else {
        image = fresh(arrow.right());
      }
      table.add(entry.guard(), new Couple(entry.value(), image));
    }
    if (sources != null || !total && !encoding.scope.isWide()) {
      return table.build();
    }
    Symbol usual = usualPairs(arrow);
    return algebra.combine(
        Op.OVERRIDE, total ? usual : algebra.guarded(optional(), usual), table.build());
  }

  /** Outside its few exceptions, a function on a huge domain is constant or the identity. */
  private Symbol usualPairs(Built arrow) {
    SetAlgebra algebra = encoding.algebra;
    Sort sort = arrow.sort().element();
    Symbol constant = algebra.product(arrow.left(), algebra.singleton(fresh(arrow.right())));
    if (sort.source() != sort.target() || encoding.listing.list(arrow.right()) != null) {
      return constant;
    }
    Symbol identity =
        algebra.build(Op.DOMAIN_RESTRICT, sort, arrow.left(), algebra.nullary(Op.IDENTITY, sort));
    int copies = optional();
    return algebra.combine(
        Op.UNION,
        algebra.guarded(Circuit.not(copies), constant),
        algebra.guarded(copies, identity));
  }
}
