package org.setlog.eventb;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.setlog.logic.Sort;
import org.setlog.logic.Term;
import org.setlog.logic.values.FiniteSet;
import org.setlog.logic.values.Model;
import org.setlog.logic.values.Value;

/**
 * Writes a model as one line of ASCII words, which {@link StoredReader} reads. Users' proof files
 * hold these lines, so any change to the words, those of {@link Op} and {@link Sort.Kind} included,
 * needs a new version and a reader for the old one.
 *
 * <pre>
 * line  = "setlog-values" version count (name size)* count (name sort value)* checksum
 * sort  = INTEGER | BOOLEAN | CARRIER name | PAIR sort sort | SET sort
 * value = number | value value | count value* | "*" term        (as its sort says)
 * term  = operator detail count term*
 * </pre>
 */
final class StoredWriter {
  static final String MARK = "setlog-values";
  static final int VERSION = 1;
  static final String SYMBOLIC = "*";

  private final StringBuilder line = new StringBuilder(MARK);

  private StoredWriter() {}

  static String write(Model model) {
    StoredWriter writer = new StoredWriter();
    writer.word(VERSION);
    writer.word(model.carrierSizes().size());
    model.carrierSizes().forEach(writer::carrier);
    writer.word(model.constants().size());
    model.constants().forEach(writer::constant);
    return writer.line + " " + checksum(writer.line.toString());
  }

  static String checksum(String text) {
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(checksum.getValue());
  }

  private void carrier(Sort carrier, int size) {
    name(carrier.toString());
    word(size);
  }

  private void constant(String name, Value value) {
    name(name);
    sort(value.sort());
    value(value);
  }

  private void sort(Sort sort) {
    word(sort.kind());
    if (sort.isPair()) {
      sort(sort.first());
      sort(sort.second());
    } else if (sort.isSet()) {
      sort(sort.element());
    } else if (sort.kind() == Sort.Kind.CARRIER) {
      name(sort.toString());
    }
  }

  private void value(Value value) {
    if (value instanceof Value.Int number) {
      word(number.value());
    } else if (value instanceof Value.Bool truth) {
      word(truth.value() ? 1 : 0);
    } else if (value instanceof Value.Element element) {
      word(element.index());
    } else if (value instanceof Value.Pair pair) {
      value(pair.first());
      value(pair.second());
    } else if (value instanceof FiniteSet set) {
      word(set.size());
      set.members().forEach(this::value);
    } else {
      word(SYMBOLIC);
      term(value.toTerm());
    }
  }

  private void term(Term term) {
    word(term.op().name());
    switch (term.op()) {
      case NUMBER -> word(term.value());
      case BOUND -> word(term.index());
      case CONSTANT -> {
        sort(term.sort());
        word(Value.Element.from(term).index());
      }
      case FORALL, EXISTS, COMPREHENSION -> {
        word(term.boundSorts().size());
        term.boundSorts().forEach(this::sort);
        arguments(term);
      }
      default -> {
        arguments(term);
        if (term.arity() == 0) {
          sort(term.sort());
        }
      }
    }
  }

  private void arguments(Term term) {
    word(term.arity());
    term.arguments().forEach(this::term);
  }

  private void name(String name) {
    word(URLEncoder.encode(name, StandardCharsets.UTF_8));
  }

  private void word(Object word) {
    line.append(' ').append(word);
  }
}
