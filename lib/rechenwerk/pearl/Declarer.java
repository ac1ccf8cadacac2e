package rechenwerk.pearl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import rechenwerk.pearl.Declaration.Data;
import rechenwerk.pearl.Declaration.Preset;

/** Makes symbols of the items of DECLARE, by the rules of 2-4.2 and appendix III. */
final class Declarer {
  private static final Set<Sort> ONLY_IN_MODULES =
      Set.of(Sort.SEMA, Sort.INTERRUPT, Sort.SIGNAL, Sort.DEVICE);
  private static final Set<Sort> ONE_DIMENSION = Set.of(Sort.LABEL, Sort.DEVICE);

  private final Findings findings;
  private final Scopes scopes;
  private final Constants constants;

  Declarer(Findings findings, Scopes scopes) {
    this.findings = findings;
    this.scopes = scopes;
    this.constants = new Constants(findings);
  }

  /** Declares the names of an item, of which some may be those of formal parameters. */
  void declare(Data item, Set<String> parameters) {
    List<Token> others = new ArrayList<>();
    for (Token name : item.names()) {
      if (parameters.contains(name.key())) {
        declareParameter(name, item);
      } else {
        others.add(name);
      }
    }
    if (!others.isEmpty()) {
      others.stream().map(symbolsOf(item)).forEach(scopes::declare);
    }
  }

  /** The attributes of a procedure's parameters, which the DECLAREs in its body give (6-1.1). */
  List<Shape> parameters(Declaration.Procedure procedure) {
    Map<String, Shape> specified = new HashMap<>();
    for (Declaration declaration : procedure.body().declarations()) {
      if (declaration instanceof Data item) {
        item.names().forEach(name -> specified.putIfAbsent(name.key(), item.shape()));
      } else if (declaration instanceof Declaration.Faulty faulty) {
        faulty.names().forEach(name -> specified.putIfAbsent(name.key(), Shape.of(Sort.UNKNOWN)));
      }
    }
    Map<String, Token> seen = new HashMap<>();
    List<Shape> shapes = new ArrayList<>();
    for (Token name : procedure.parameters()) {
      Token earlier = seen.putIfAbsent(name.key(), name);
      if (earlier != null) {
        scopes.reportClash(earlier, name);
      } else if (!specified.containsKey(name.key())) {
        findings.report(name, NameProblem.PARAMETER_UNSPECIFIED, name);
      }
      shapes.add(passed(specified.getOrDefault(name.key(), Shape.of(Sort.UNKNOWN))));
    }
    return shapes;
  }

  private Function<Token, Symbol> symbolsOf(Data item) {
    Symbol.Home home = scopes.home(item.global());
    try {
      checkPlace(item);
      checkBounds(item.names().get(0), item.shape());
      checkReferenceLevel(item);
      item.preset().ifPresent(preset -> checkCount(preset, item.shape()));
      if (item.shape().sort() == Sort.LABEL) {
        List<Symbol> labels = labels(item);
        return name -> new Symbol.Label(name, item.shape(), home, labels);
      }
      List<Constant> values = values(item);
      return name -> new Symbol.Datum(name, shape(item), home, values);
    } catch (Rejection reported) {
      return name -> new Symbol.Unknown(name, home);
    }
  }

  private void declareParameter(Token name, Data item) {
    Symbol.Home home = new Symbol.Home(Symbol.Level.PARAMETER, scopes.home(false).depth(), 0);
    if (item.global() || item.preset().isPresent()) {
      findings.report(name, NameProblem.PARAMETER_ATTRIBUTE, name);
    }
    Shape shape = parameter(name, item.shape());
    scopes.declare(
        shape.sort() == Sort.UNKNOWN
            ? new Symbol.Unknown(name, home)
            : new Symbol.Datum(name, shape, home, List.of()));
  }

  /** Checks the attributes of a formal parameter. */
  Shape parameter(Token at, Shape shape) {
    try {
      if (passed(shape).sort() == Sort.UNKNOWN) {
        throw findings.reject(at, NameProblem.PARAMETER_SORT, shape.sort());
      }
      checkBounds(at, shape);
      return passed(shape);
    } catch (Rejection reported) {
      return Shape.of(Sort.UNKNOWN);
    }
  }

  /** Only data and files can be passed, a file alike with and without VAL. */
  private static Shape passed(Shape shape) {
    return switch (shape.sort()) {
      case DATA -> shape;
      case FILE -> Shape.of(Sort.FILE);
      default -> Shape.of(Sort.UNKNOWN);
    };
  }

  private void checkPlace(Data item) {
    Token at = item.names().get(0);
    Sort sort = item.shape().sort();
    if (scopes.isAtModuleLevel()) {
      if (sort == Sort.LABEL) {
        throw findings.reject(at, NameProblem.LABELS_IN_MODULE);
      }
      if (sort.isConnected() && !item.global()) {
        throw findings.reject(at, NameProblem.NEEDS_GLOBAL, sort);
      }
    } else if (item.global() || ONLY_IN_MODULES.contains(sort)) {
      throw findings.reject(
          at, NameProblem.ONLY_IN_MODULE, ONLY_IN_MODULES.contains(sort) ? sort : "GLOBAL");
    }
  }

  private void checkBounds(Token at, Shape shape) {
    if (ONE_DIMENSION.contains(shape.sort())) {
      if (shape.bounds().size() > 1) {
        throw findings.reject(at, NameProblem.ONE_DIMENSION, shape.sort());
      }
    } else if (shape.isArray() && (shape.sort() != Sort.DATA || shape.type().isTime())) {
      throw findings.reject(
          at, NameProblem.NO_ARRAY, shape.sort() == Sort.DATA ? shape.type() : shape.sort());
    }
  }

  private void checkReferenceLevel(Data item) {
    Token at = item.names().get(0);
    Shape shape = item.shape();
    boolean identical = item.preset().filter(Preset::identical).isPresent();
    if (shape.sort() == Sort.DATA) {
      checkDataLevel(item, identical);
    } else if (shape.sort() == Sort.SEMA || shape.sort() == Sort.LABEL) {
      if (shape.constant() || identical) {
        throw findings.reject(at, NameProblem.NO_VAL, shape.sort());
      }
    } else if (!shape.constant() || item.preset().isPresent()) {
      throw findings.reject(at, NameProblem.NEEDS_VAL, shape.sort());
    }
  }

  private void checkDataLevel(Data item, boolean identical) {
    Token at = item.preset().map(Preset::at).orElse(item.names().get(0));
    boolean specified = item.global() && item.preset().isEmpty();
    if (item.shape().constant() && !identical && !specified) {
      throw findings.reject(at, NameProblem.NEEDS_IDENTICAL);
    }
    if (!item.shape().constant() && identical) {
      findings.report(at, Liberty.IDENTICAL_WITHOUT_VAL);
    }
  }

  private void checkCount(Preset preset, Shape shape) {
    int count = preset.values().size();
    if (count > shape.elements()) {
      Problem problem =
          shape.isArray() ? MeaningProblem.PRESET_COUNT : MeaningProblem.PRESET_SINGLE;
      throw findings.reject(
          preset.values().get(shape.elements()).at(), problem, count, shape.elements());
    }
  }

  private static Shape shape(Data item) {
    Shape shape = item.shape();
    boolean constant = shape.constant() || item.preset().filter(Preset::identical).isPresent();
    return new Shape(shape.sort(), shape.type(), shape.bounds(), constant);
  }

  private List<Constant> values(Data item) {
    if (item.preset().isEmpty()) {
      return List.of();
    }
    Preset preset = item.preset().get();
    if (item.shape().sort() == Sort.DATA) {
      return constants.preset(preset, item.shape().type());
    }
    Expression count = preset.values().get(0);
    if (!(count instanceof Expression.Literal literal
        && literal.value().type().equals(Type.FIXED))) {
      throw findings.reject(count.at(), MeaningProblem.SEMA_PRESET);
    }
    return constants.preset(preset, Type.FIXED);
  }

  private List<Symbol> labels(Data item) {
    if (!item.shape().isArray() || item.preset().isEmpty()) {
      throw findings.reject(item.names().get(0), NameProblem.LABEL_ARRAY);
    }
    List<Symbol> labels = new ArrayList<>();
    for (Expression value : item.preset().get().values()) {
      if (!(value instanceof Expression.Reference)) {
        throw findings.reject(value.at(), NameProblem.LABEL_ARRAY);
      }
      Symbol label = scopes.resolve(value.at(), Sort.LABEL);
      if (label.shape().isArray()) {
        throw findings.reject(value.at(), NameProblem.LABEL_ARRAY);
      }
      labels.add(label);
    }
    return labels;
  }
}
