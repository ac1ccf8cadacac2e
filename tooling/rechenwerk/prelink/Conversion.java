package rechenwerk.prelink;

import java.util.Map;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** The casting, boxing, unboxing and widening between a lambda's interface and its target. */
final class Conversion {
  private static final Map<Type, Type> UNBOXED =
      Map.of(
          Type.getType(Boolean.class), Type.BOOLEAN_TYPE,
          Type.getType(Byte.class), Type.BYTE_TYPE,
          Type.getType(Character.class), Type.CHAR_TYPE,
          Type.getType(Short.class), Type.SHORT_TYPE,
          Type.getType(Integer.class), Type.INT_TYPE,
          Type.getType(Long.class), Type.LONG_TYPE,
          Type.getType(Float.class), Type.FLOAT_TYPE,
          Type.getType(Double.class), Type.DOUBLE_TYPE);

  private Conversion() {}

  /** Converts the value on top of the stack. */
  static void emit(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      Type primitive = UNBOXED.getOrDefault(to, from);
      code.cast(from, primitive);
      code.valueOf(primitive);
    } else if (isPrimitive(to)) {
      unbox(code, from, to);
    } else {
      code.checkCast(to);
    }
  }

  /** A box of a known type may need widening too; any other object is taken for a fitting box. */
  private static void unbox(GeneratorAdapter code, Type from, Type to) {
    Type primitive = UNBOXED.getOrDefault(from, to);
    code.unbox(primitive);
    code.cast(primitive, to);
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }
}
