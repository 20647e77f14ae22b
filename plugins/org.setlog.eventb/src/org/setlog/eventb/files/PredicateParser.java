package org.setlog.eventb.files;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eventb.core.ast.FormulaFactory;
import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.GivenType;
import org.eventb.core.ast.IParseResult;
import org.eventb.core.ast.IResult;
import org.eventb.core.ast.ITypeCheckResult;
import org.eventb.core.ast.ITypeEnvironmentBuilder;
import org.eventb.core.ast.Predicate;
import org.eventb.core.ast.Type;
import org.jspecify.annotations.Nullable;

/**
 * Parses and type-checks the predicates of one project. A refinement repeats the hypotheses of all
 * its abstractions, so each text is parsed once for each typing of its identifiers. Threads may
 * share it.
 */
final class PredicateParser {
  static final String THEORY_HINT = " (it may use an operator of the Theory plug-in)";

  private record Fault(String file, int line, String cause) {}

  private final Queue<Fault> faults = new ConcurrentLinkedQueue<>();
  private final Map<String, Optional<Type>> types = new ConcurrentHashMap<>();
  private final Map<String, List<Predicate>> typings = new ConcurrentHashMap<>();

  void report(String file, int line, String cause) {
    faults.add(new Fault(file, line, cause));
  }

  /** In the order of the files, whatever that of the threads. */
  List<InputException> faults(Function<String, Boolean> inFile) {
    return faults.stream()
        .filter(fault -> inFile.apply(fault.file()))
        .sorted(
            Comparator.comparing(Fault::file)
                .thenComparing(Fault::line)
                .thenComparing(Fault::cause))
        .map(fault -> new InputException(fault.file(), fault.line(), fault.cause()))
        .toList();
  }

  Parsed parse(String text, PredicateSet scope) {
    List<Predicate> known = typings.computeIfAbsent(text, key -> new CopyOnWriteArrayList<>());
    for (Predicate predicate : known) {
      if (isDeclared(predicate, scope)) {
        return new Parsed.Readable(predicate, true);
      }
    }
    try {
      Parsed parsed = parseAnew(text, scope);
      if (parsed instanceof Parsed.Readable readable && readable.plain()) {
        known.add(readable.predicate());
      }
      return parsed;
    } catch (StackOverflowError e) {
      return new Parsed.Unreadable("it is nested too deeply");
    } catch (IllegalArgumentException e) {
      // Rodin's way to refuse declarations that contradict each other.
      return new Parsed.Unreadable(String.valueOf(e.getMessage()), true);
    }
  }

  private Parsed parseAnew(String text, PredicateSet scope) {
    Optional<String> excess = FormulaLimits.excess(text);
    if (excess.isPresent()) {
      return new Parsed.Unreadable(excess.get());
    }
    FormulaFactory factory = FormulaFactory.getDefault();
    IParseResult syntax = factory.parsePredicate(text, null);
    // A warning counts too: Rodin only warns when it skips a symbol that it does not know.
    if (syntax.hasProblem()) {
      return new Parsed.Unreadable(cause(syntax) + THEORY_HINT);
    }
    Predicate predicate = syntax.getParsedPredicate();
    FreeIdentifier[] identifiers = predicate.getFreeIdentifiers();
    ITypeEnvironmentBuilder environment = factory.makeTypeEnvironment();
    for (FreeIdentifier identifier : identifiers) {
      Type type = typeOf(identifier.getName(), scope);
      if (type != null) {
        environment.addName(identifier.getName(), type);
      }
    }
    // An inferred type would pass a theory's operator off as a function of the model.
    for (FreeIdentifier identifier : identifiers) {
      String name = identifier.getName();
      String declared = scope.typeOf(name);
      if (declared != null && type(declared).isEmpty()) {
        String cause =
            FormulaLimits.excess(declared)
                .map(limit -> " is too large: " + limit)
                .orElse(" is " + declared + THEORY_HINT);
        return new Parsed.Unreadable("the type of " + name + cause);
      }
      if (!environment.contains(name) && !isUsedAsType(name, scope)) {
        return new Parsed.Unreadable(name + " is not declared" + THEORY_HINT);
      }
      if (!environment.contains(name)) {
        environment.addGivenSet(name);
      }
    }
    boolean declared =
        Stream.of(identifiers).allMatch(each -> typeOf(each.getName(), scope) != null);
    ITypeCheckResult typing = predicate.typeCheck(environment);
    return typing.hasProblem()
        ? new Parsed.Unreadable(cause(typing) + (declared ? "" : THEORY_HINT), declared)
        : new Parsed.Readable(predicate, isDeclared(predicate, scope));
  }

  private boolean isUsedAsType(String name, PredicateSet scope) {
    return scope
        .declaredTypes()
        .flatMap(declared -> type(declared).stream())
        .flatMap(type -> type.getGivenTypes().stream())
        .map(GivenType::getName)
        .anyMatch(name::equals);
  }

  /** The free identifiers of a type-checked predicate include the carrier sets in its types. */
  private boolean isDeclared(Predicate predicate, PredicateSet scope) {
    for (FreeIdentifier identifier : predicate.getFreeIdentifiers()) {
      if (!identifier.getType().equals(typeOf(identifier.getName(), scope))) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Type typeOf(String identifier, PredicateSet scope) {
    String declared = scope.typeOf(identifier);
    return declared == null ? null : type(declared).orElse(null);
  }

  private Optional<Type> type(String text) {
    return types.computeIfAbsent(text, PredicateParser::parseType);
  }

  private static Optional<Type> parseType(String text) {
    if (FormulaLimits.excess(text).isPresent()) {
      return Optional.empty();
    }
    IParseResult result = FormulaFactory.getDefault().parseType(text);
    return result.hasProblem() ? Optional.empty() : Optional.of(result.getParsedType());
  }

  static String cause(IResult result) {
    return result.getProblems().get(0).toString().replaceAll("\\s+", " ");
  }
}
