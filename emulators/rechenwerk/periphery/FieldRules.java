package rechenwerk.periphery;

import java.util.List;
import java.util.stream.Collectors;
import rechenwerk.core.Limits;

/** Which data format goes with which datum, for GET and PUT alike (4-6.3.3.1). */
final class FieldRules {
  static final int WIDEST = 10_000;
  static final int OCTAL_BITS = 3;

  private FieldRules() {}

  /** The format, if it is a sound one for a datum of this type. */
  static Format.Data check(Format format, Value.Type type) {
    if (!(format instanceof Format.Data data)) {
      throw notForText(format);
    }
    if (data.width() < 1 || data.width() > WIDEST || data.decimals() > WIDEST) {
      throw TransferFailure.error(
          data + ": a field has from 1 to " + Limits.format(WIDEST) + " characters");
    }
    if (data.code() == Format.Code.D && data.decimals() > 1) {
      throw TransferFailure.error(data + ": a duration has at most 1 decimal");
    }
    List<Format.Code> fitting = codesFor(type.kind());
    if (!fitting.contains(data.code())) {
      String advice = fitting.stream().map(Format.Code::name).collect(Collectors.joining(" or "));
      throw TransferFailure.error(data + " does not go with a " + type + " datum; use " + advice);
    }
    return data;
  }

  /** The format, if it is X, SKIP or PAGE. */
  static Format.Control control(Format format) {
    if (format instanceof Format.Control control) {
      return control;
    }
    throw notForText(format);
  }

  static TransferFailure noPages() {
    return TransferFailure.error("PAGE is only for PUT to a line printer; use SKIP");
  }

  private static TransferFailure notForText(Format format) {
    return TransferFailure.error(format + " is a format of DRAW and SEE, not of GET and PUT");
  }

  private static List<Format.Code> codesFor(Value.Kind kind) {
    return switch (kind) {
      case FIXED, FLOAT -> List.of(Format.Code.F, Format.Code.E);
      case BIT -> List.of(Format.Code.B1, Format.Code.B3);
      case CHARACTER -> List.of(Format.Code.A);
      case DURATION -> List.of(Format.Code.D);
      case CLOCK -> List.of(Format.Code.T);
    };
  }
}
