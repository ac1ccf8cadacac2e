package rechenwerk.prelink;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A record's {@code equals} and {@code hashCode}, as static methods that give the same results as
 * those of {@link java.lang.runtime.ObjectMethods}. No run should need {@code toString}.
 */
final class RecordMethods {
  private static final int HASH_FACTOR = 31;

  /** The record's class and the names of its components come before their getters. */
  private static final int FIRST_GETTER = 2;

  private static final Type OBJECTS = Type.getType(Objects.class);

  private final GeneratorAdapter code;
  private final Type record;
  private final List<Handle> components;

  private RecordMethods(MethodNode method, InvokeDynamicInsnNode site) {
    this.code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    this.record = (Type) site.bsmArgs[0];
    this.components =
        Arrays.stream(site.bsmArgs).skip(FIRST_GETTER).map(Handle.class::cast).toList();
  }

  static boolean serves(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  static MethodNode make(InvokeDynamicInsnNode site) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodNode method = new MethodNode(access, "linked$" + site.name, site.desc, null, null);
    RecordMethods methods = new RecordMethods(method, site);
    if (site.name.equals("equals")) {
      methods.emitEquals();
    } else {
      methods.emitHashCode();
    }
    return method;
  }

  private void emitEquals() {
    Label differs = code.newLabel();
    code.loadArg(1);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, differs);
    for (Handle component : components) {
      load(0, component);
      load(1, component);
      code.invokeStatic(OBJECTS, Method.getMethod("boolean equals (Object, Object)"));
      code.ifZCmp(GeneratorAdapter.EQ, differs);
    }
    code.push(true);
    code.returnValue();
    code.mark(differs);
    Object[] locals = {record.getInternalName(), Type.getInternalName(Object.class)};
    code.visitFrame(Opcodes.F_NEW, locals.length, locals, 0, null);
    code.push(false);
    code.returnValue();
  }

  private void emitHashCode() {
    code.push(0);
    for (Handle component : components) {
      code.push(HASH_FACTOR);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      load(0, component);
      code.invokeStatic(OBJECTS, Method.getMethod("int hashCode (Object)"));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  /** A box compares and hashes just as a record does its primitive, even zeros and NaN. */
  private void load(int argument, Handle component) {
    Type type = Type.getType(component.getDesc());
    code.loadArg(argument);
    code.checkCast(record);
    code.getField(record, component.getName(), type);
    code.valueOf(type);
  }
}
