package rechenwerk.live;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import rechenwerk.core.Resources;

/**
 * Gives classes the methods that TeaVM lacks or gets wrong, so that the languages can be plain Java
 * 17. Each calls the method of the same name in {@code rechenwerk.web.Substitutes}.
 */
public final class Patches implements ClassHolderTransformer {
  static final String SUBSTITUTES = "rechenwerk.web.Substitutes";

  private record Patch(MethodReference method, boolean isStatic) {}

  /** The last class of each is the method's result. */
  private static final List<Patch> ALL =
      List.of(
          ofClass(Resources.class, "text", String.class, String.class),
          ofClass(Character.class, "toString", int.class, String.class),
          ofClass(Double.class, "parseDouble", String.class, double.class),
          ofClass(Math.class, "rint", double.class, double.class),
          ofClass(Math.class, "round", double.class, long.class),
          ofInstance(BigDecimal.class, "doubleValue", double.class),
          ofInstance(BigDecimal.class, "precision", int.class),
          ofInstance(BigDecimal.class, "round", MathContext.class, BigDecimal.class),
          ofInstance(String.class, "split", String.class, String[].class),
          ofInstance(String.class, "lines", Stream.class));

  /** TeaVM makes the instance. */
  public Patches() {}

  @Override
  public void transformClass(ClassHolder owner, ClassHolderTransformerContext context) {
    for (Patch patch : ALL) {
      if (patch.method().getClassName().equals(owner.getName())) {
        MethodHolder original = owner.getMethod(patch.method().getDescriptor());
        if (original != null) {
          owner.removeMethod(original);
        }
        MethodHolder method = new MethodHolder(patch.method().getDescriptor());
        owner.addMethod(method);
        delegate(method, patch.isStatic(), context.getHierarchy());
      }
    }
  }

  private static void delegate(MethodHolder method, boolean isStatic, ClassHierarchy hierarchy) {
    method.setLevel(AccessLevel.PUBLIC);
    ProgramEmitter program = ProgramEmitter.create(method, hierarchy);
    List<ValueEmitter> arguments = new ArrayList<>();
    if (isStatic) {
      method.getModifiers().add(ElementModifier.STATIC);
    } else {
      arguments.add(program.var(0, ValueType.object(method.getOwnerName())));
    }
    for (int index = 0; index < method.parameterCount(); index++) {
      arguments.add(program.var(index + 1, method.parameterType(index)));
    }
    ValueEmitter[] passed = arguments.toArray(ValueEmitter[]::new);
    program.invoke(SUBSTITUTES, method.getName(), method.getResultType(), passed).returnValue();
  }

  private static Patch ofClass(Class<?> owner, String name, Class<?>... signature) {
    return new Patch(new MethodReference(owner, name, signature), true);
  }

  private static Patch ofInstance(Class<?> owner, String name, Class<?>... signature) {
    return new Patch(new MethodReference(owner, name, signature), false);
  }
}
