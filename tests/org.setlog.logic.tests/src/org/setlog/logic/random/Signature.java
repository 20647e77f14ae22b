package org.setlog.logic.random;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Value;

/** The constants and carriers of some terms, from which models are drawn. */
public record Signature(Set<Term> constants, Set<Sort> carriers) {
  public static Signature of(List<Term> terms) {
    Signature signature = new Signature(new LinkedHashSet<>(), new LinkedHashSet<>());
    terms.stream().flatMap(Terms::parts).forEach(signature::add);
    return signature;
  }

  private void add(Term term) {
    if (term.is(Op.CONSTANT)) {
      constants.add(term);
    }
    if (term.op().isBinder()) {
      term.boundSorts().forEach(this::add);
    }
    add(term.sort());
  }

  private void add(Sort sort) {
    if (sort.isSet()) {
      add(sort.element());
    } else if (sort.isPair()) {
      add(sort.first());
      add(sort.second());
    } else if (sort.kind() == Sort.Kind.CARRIER) {
      carriers.add(sort);
    }
  }

  /** Carriers get one to three elements; if {@code symbolic}, sets may be infinite. */
  public Model draw(Random random, boolean symbolic) {
    Map<Sort, Integer> sizes = new LinkedHashMap<>();
    carriers.forEach(carrier -> sizes.put(carrier, List.of(1, 2, 2, 3, 3).get(random.nextInt(5))));
    RandomValues values = new RandomValues(random, sizes, symbolic);
    Map<String, Value> chosen = new LinkedHashMap<>();
    constants.forEach(constant -> chosen.put(constant.name(), values.of(constant.sort())));
    return new Model(sizes, chosen);
  }

  /** The model with one constant drawn again, or given the value of another. */
  public Model vary(Model model, Random random, boolean symbolic) {
    List<Term> all = List.copyOf(constants);
    if (all.isEmpty()) {
      return draw(random, symbolic);
    }
    Term constant = all.get(random.nextInt(all.size()));
    Term other = all.get(random.nextInt(all.size()));
    return model.with(
        constant.name(),
        other != constant && other.sort() == constant.sort()
            ? Objects.requireNonNull(model.constants().get(other.name()))
            : new RandomValues(random, model.carrierSizes(), symbolic).of(constant.sort()));
  }
}
