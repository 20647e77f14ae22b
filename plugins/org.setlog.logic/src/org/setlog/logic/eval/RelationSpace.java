package org.setlog.logic.eval;

import java.util.ArrayList;
import java.util.List;
import org.setlog.logic.Op;
import org.setlog.logic.Sort;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.Value;

/** Lists the relations that an arrow allows between two explicit sets. */
record RelationSpace(Op arrow, FiniteSet source, FiniteSet target, Budget budget) {
  List<Value> members() {
    List<List<Value>> rows = imageSets();
    long count = 1;
    for (int i = 0; i < source.size(); i++) {
      count = SetAlgebra.withinLimit(count * rows.size());
    }
    List<Value> relations = new ArrayList<>();
    for (int code = 0; code < count; code++) {
      List<Value> pairs = relation(code, rows);
      budget.spend(1 + pairs.size());
      long reached = pairs.stream().map(SetAlgebra::second).distinct().count();
      if ((!arrow.isInjectiveArrow() || reached == pairs.size())
          && (!arrow.isSurjectiveArrow() || reached == target.size())) {
        relations.add(
            FiniteSet.of(Sort.pair(source.sort().element(), target.sort().element()), pairs));
      }
    }
    return relations;
  }

  /** Each digit of the code picks the images of one argument. */
  private List<Value> relation(int code, List<List<Value>> rows) {
    List<Value> pairs = new ArrayList<>();
    int rest = code;
    for (Value argument : source.members()) {
      pairs.addAll(SetAlgebra.product(List.of(argument), rows.get(rest % rows.size())));
      rest /= rows.size();
    }
    return pairs;
  }

  /** The sets of images that one argument may have. */
  private List<List<Value>> imageSets() {
    List<List<Value>> rows = new ArrayList<>();
    if (!arrow.isTotalArrow()) {
      rows.add(List.of());
    }
    if (arrow.isFunctionalArrow()) {
      target.members().forEach(image -> rows.add(List.of(image)));
    } else {
      SetAlgebra.unary(Op.POWERSET1, target).forEach(set -> rows.add(((FiniteSet) set).members()));
    }
    return rows;
  }
}
