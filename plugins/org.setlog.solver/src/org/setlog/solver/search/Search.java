package org.setlog.solver.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.setlog.logic.Deadline;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.solver.equality.EGraph;
import org.setlog.solver.equality.Node;
import org.setlog.solver.equality.Trail;
import org.setlog.solver.matching.Agenda;
import org.setlog.solver.matching.Instances;
import org.setlog.solver.matching.Matcher;
import org.setlog.solver.matching.TermIndex;
import org.setlog.solver.matching.Workspace;
import org.setlog.solver.normal.Connectives;
import org.setlog.solver.normal.Normaliser;
import org.setlog.solver.normal.TooLarge;
import org.setlog.solver.proof.FreshNames;
import org.setlog.solver.proof.Justification;
import org.setlog.solver.proof.ProofWriter;
import org.setlog.solver.sat.Clause;
import org.setlog.solver.sat.Literals;
import org.setlog.solver.sat.SatSolver;
import org.setlog.solver.sat.Theory;

/**
 * Looks for a contradiction among closed formulas in normal form, by iterative deepening. It adds
 * all instances up to a cost limit before each decision. When a branch survives, it raises the
 * limit and starts again with what it has learnt.
 */
public final class Search {
  private static final int FIRST_LIMIT = 2;

  /** Rounds of arithmetic lemmas for each unit of the limit, since they may never end. */
  private static final int CORRECTIONS_PER_LIMIT = 12;

  /** The search gives up at so many literals and waiting instances, some 100 MB. */
  private static final long LARGEST = 400_000;

  private final FreshNames names;
  private final SatSolver sat;
  private final Trail trail = new Trail();
  private final Agenda agenda = new Agenda(trail);
  private final Steering steering = new Steering();
  private final EGraph graph;
  private final Workspace workspace;
  private final Relevancy relevancy;
  private final Matcher matcher;
  private final Unfolding unfolding;
  private final TermLaws laws;
  private final Integers integers;
  private final Combination combination;
  private final Products products;
  private final Extensionality extensionality;
  private final Map<Term, List<Term>> mirrored = new HashMap<>();
  private int limit = FIRST_LIMIT;
  private int admitted = -1;
  private int corrections;

  /** It uses no trigger of a lemma that costs more than {@code dearestLemma}. */
  public Search(Normaliser normaliser, FreshNames names, int dearestLemma, Deadline deadline) {
    this.names = names;
    sat = new SatSolver(deadline);
    graph = new EGraph(sat, trail, steering);
    workspace = new Workspace(sat, trail, graph, new TermIndex(trail), agenda, normaliser);
    relevancy = new Relevancy(workspace, this::introduce);
    matcher = new Matcher(workspace, relevancy, dearestLemma);
    unfolding = new Unfolding(normaliser, names, deadline);
    laws = new TermLaws(workspace, relevancy);
    integers = new Integers(workspace, relevancy::formula, deadline);
    combination = new Combination(workspace, integers, laws);
    products = new Products(workspace, integers, laws);
    extensionality = new Extensionality(workspace, laws);
    if (dearestLemma >= VennRegions.COST) {
      agenda.add(VennRegions.COST, () -> VennRegions.add(workspace, laws));
    }
  }

  /** Adds the negation of what is to be proved, before anything else. */
  public void deny(Term claim) {
    assume(Connectives.not(claim), RefutationWriter.DENIAL, Depth.of(0));
  }

  /** Adds a formula, before the first {@link #run}. The deeper it is, the later it is used. */
  public void assume(Term formula, Justification origin, Depth depth) {
    agenda.add(
        depth.cost(),
        () -> {
          introduceNamedSets(formula);
          relevancy.require(Instances.Demands.ALWAYS, formula, origin, depth);
        });
  }

  /** How remote an instance is depends on its elements, not on the sets that they are in. */
  private void introduceNamedSets(Term term) {
    if (term.is(Op.CONSTANT) && term.sort().isSet()) {
      graph.introduce(graph.node(term), 1);
    }
    for (int i = 0; i < term.arity(); i++) {
      introduceNamedSets(term.argument(i));
    }
  }

  /**
   * Has the hypothesis's quantifiers instantiated at once at these values, where their sorts fit.
   * An invariant is nearly always needed at the very values for which the goal says that it is
   * kept.
   */
  public void mirror(Term hypothesis, List<Term> values) {
    List<Sort> sorts = values.stream().map(Term::sort).toList();
    for (Term conjunct : Connectives.conjuncts(hypothesis)) {
      for (Term part : Connectives.disjuncts(conjunct)) {
        if (part.is(Op.FORALL) && part.boundSorts().equals(sorts)) {
          mirrored.put(part, values);
        }
      }
    }
  }

  /** Offers a closed term in normal form to the lemmas and quantifiers, before the first run. */
  public void suggest(Term term) {
    agenda.add(0, () -> markRelevant(graph.introduce(graph.node(term), 0)));
  }

  /** Goes on for about this many steps. After {@code DONE} there is nothing more to try. */
  public SatSolver.Result run(long steps) {
    try {
      return sat.solve(steering, steps);
    } catch (TooLarge e) {
      return SatSolver.Result.DONE;
    }
  }

  public long steps() {
    return sat.steps();
  }

  /** Concludes the claim once the search has refuted its denial. False if no step needed that. */
  public boolean write(Term claim, ProofWriter proof) {
    return new RefutationWriter(claim, relevancy::formula, proof).write(sat.refutation(steering));
  }

  /** The names that are still fresh after this search, for the next part of the same proof. */
  public FreshNames names() {
    return names;
  }

  private void introduce(Node atom, int generation) {
    boolean isNew = !atom.isPresent();
    graph.introduce(atom, generation);
    if (isNew && atom.op() == Op.LESS_EQUAL) {
      integers.watch(atom);
    }
  }

  private void relyOn(Atom atom) {
    boolean positive = sat.isTrue(atom.literal);
    int literal = positive ? atom.literal : Literals.not(atom.literal);
    Depth depth = atom.depth;
    Term formula = atom.formula;
    if (atom.node != null) {
      introduce(atom.node, depth.generation());
      if (formula.is(Op.LESS_EQUAL)) {
        integers.assertInequality(formula, literal);
      } else {
        graph.assertAtom(atom.node, literal);
      }
      markRelevant(atom.node);
    }
    if (!positive) {
      laws.addFalse(formula, depth.generation());
    }
    if (formula.is(Op.AND)) {
      unfold(atom, literal, depth);
    } else if (Unfolding.applies(formula, positive)) {
      agenda.add(depth.cost(), () -> unfold(atom, literal, depth));
    } else if (formula.is(Op.FORALL)) {
      List<Term> values = mirrored.get(formula);
      if (values != null) {
        agenda.add(
            0,
            () -> relevancy.requireInstance(literal, formula, values, workspace.normaliser(), 1));
      }
      matcher.addQuantifier(formula, literal, depth.cost(), depth.generation());
      agenda.add(depth.generation() + 1, () -> relyOnClosedTerms(formula, depth.generation()));
    }
  }

  private void unfold(Atom atom, int literal, Depth depth) {
    if (atom.formula.is(Op.DISTINCT) && graph.refuteSameness(Objects.requireNonNull(atom.node))) {
      return;
    }
    sat.spend(atom.formula.size());
    Unfolding.Meaning meaning = unfolding.meaning(atom, literal);
    relevancy.require(literal, meaning.formula(), meaning.origin(), depth);
  }

  /** What the lemmas say of a quantifier's closed terms may be what makes it match. */
  private void relyOnClosedTerms(Term term, int generation) {
    if (!term.isClosed() || term.sort() == Sort.FORMULA) {
      term.arguments().forEach(argument -> relyOnClosedTerms(argument, generation));
    } else if (term.arity() > 0) {
      markRelevant(graph.introduce(graph.node(term), generation));
    }
  }

  private void markRelevant(Node node) {
    if (graph.markRelevant(node)) {
      for (int i = 0; i < node.arity(); i++) {
        markRelevant(node.argument(i));
      }
      matcher.addRelevant(node);
      laws.addRelevant(node);
    }
  }

  private boolean theoriesAgree() {
    return integers.checkIntegral(laws)
        && combination.check()
        && extensionality.check(limit)
        && products.check(limit);
  }

  /** Every active clause is satisfied: checks the theories, or else goes deeper. */
  private int atSurvivingBranch() {
    boolean hasPatience = corrections++ < CORRECTIONS_PER_LIMIT * limit;
    if (hasPatience && !theoriesAgree()) {
      return Theory.AGAIN;
    }
    int cheapest = Math.min(agenda.cheapest(), matcher.cheapestLemma());
    limit = hasPatience && limit >= Extensionality.LAST_LIMIT ? cheapest : limit + 1;
    corrections = 0;
    sat.restart();
    return limit < Agenda.TOO_COSTLY ? Theory.AGAIN : Theory.DONE;
  }

  /** Connects the SAT core and the graph to the rest. */
  private final class Steering implements Theory, EGraph.Listener {
    @Override
    public void push() {
      trail.push();
      integers.push();
    }

    @Override
    public void pop(int levels) {
      trail.pop(levels);
      integers.pop(levels);
      graph.backtracked();
      relevancy.backtracked();
      matcher.forgetChanged();
    }

    @Override
    public void propagate() {
      int assigned = sat.trailSize();
      graph.propagate();
      while (!sat.inConflict()) {
        Atom atom = relevancy.nextRelevant();
        if (atom == null) {
          if (sat.trailSize() == assigned) {
            integers.check();
          }
          return;
        }
        relyOn(atom);
        graph.propagate();
      }
    }

    @Override
    public int next() {
      if (relevancy.size() + agenda.size() > LARGEST) {
        return DONE;
      }
      if (admitted < limit) {
        admitted = limit;
        matcher.raiseLimit(limit);
        return AGAIN;
      }
      if (agenda.runNext(limit) || matcher.matchChanged()) {
        return AGAIN;
      }
      if (products.substituteValues()) {
        return AGAIN;
      }
      int decision = relevancy.nextDecision();
      return decision == DONE ? atSurvivingBranch() : decision;
    }

    @Override
    public Clause explain(int literal) {
      return graph.explain(Objects.requireNonNull(relevancy.atom(literal).node), literal);
    }

    @Override
    public void merging(Node first, Node second) {
      matcher.changed(first);
      if (first.sort() == Sort.INTEGER) {
        integers.assertEqual(first, second);
      }
    }

    @Override
    public void changed(Node node) {
      matcher.changed(node);
    }
  }
}
