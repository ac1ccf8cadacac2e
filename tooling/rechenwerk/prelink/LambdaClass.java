package rechenwerk.prelink;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * The class that {@link java.lang.invoke.LambdaMetafactory} would make for a lambda or a method
 * reference: a field for each captured value, and the interface's method, which calls the target.
 */
final class LambdaClass {
  /** The static method that takes the captured values, as the call site did. */
  static final String FACTORY = "capture";

  private static final String SHARED = "SHARED";
  private static final Type OBJECT = Type.getType(Object.class);

  private final ClassNode type = new ClassNode();
  private final Type self;
  private final InvokeDynamicInsnNode site;
  private final Type[] captured;
  private final Method constructor;

  private LambdaClass(String name, InvokeDynamicInsnNode site) {
    this.self = Type.getObjectType(name);
    this.site = site;
    this.captured = Type.getArgumentTypes(site.desc);
    this.constructor = new Method("<init>", Type.VOID_TYPE, captured);
  }

  /** Serializable lambdas have another bootstrap method, and are left to the JVM. */
  static boolean serves(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }

  static ClassNode make(String name, InvokeDynamicInsnNode site) {
    LambdaClass lambda = new LambdaClass(name, site);
    String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
    int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
    lambda.type.visit(Opcodes.V17, access, name, null, OBJECT.getInternalName(), interfaces);
    lambda.addConstructor();
    lambda.addFactory();
    lambda.addInterfaceMethod();
    return lambda.type;
  }

  private void addConstructor() {
    GeneratorAdapter code = method(Opcodes.ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init> ()"));
    for (int index = 0; index < captured.length; index++) {
      addField(Opcodes.ACC_FINAL, fieldName(index), captured[index]);
      code.loadThis();
      code.loadArg(index);
      code.putField(self, fieldName(index), captured[index]);
    }
    code.returnValue();
  }

  /** As on the JVM, a lambda that captures nothing is made only once. */
  private void addFactory() {
    GeneratorAdapter factory = method(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc));
    if (captured.length > 0) {
      construct(factory);
    } else {
      addField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, SHARED, self);
      GeneratorAdapter setUp = method(Opcodes.ACC_STATIC, Method.getMethod("void <clinit> ()"));
      construct(setUp);
      setUp.putStatic(self, SHARED, self);
      setUp.returnValue();
      factory.getStatic(self, SHARED, self);
    }
    factory.returnValue();
  }

  private void construct(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
  }

  private void addInterfaceMethod() {
    Type erased = (Type) site.bsmArgs[0];
    Handle target = (Handle) site.bsmArgs[1];
    Type actual = (Type) site.bsmArgs[2];
    GeneratorAdapter code =
        method(Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
    Type result = Type.getReturnType(target.getDesc());
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      result = Type.getObjectType(target.getOwner());
      code.newInstance(result);
      code.dup();
    }
    for (int index = 0; index < captured.length; index++) {
      code.loadThis();
      code.getField(self, fieldName(index), captured[index]);
    }
    List<Type> wanted = parametersOf(target);
    for (int index = 0; index < erased.getArgumentCount(); index++) {
      Type argument = actual.getArgumentTypes()[index];
      code.loadArg(index);
      Conversion.emit(code, erased.getArgumentTypes()[index], argument);
      Conversion.emit(code, argument, wanted.get(captured.length + index));
    }
    code.visitMethodInsn(
        opcodeOf(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      Conversion.emit(code, result, actual.getReturnType());
    }
    code.returnValue();
  }

  /** With the receiver first, if there is one. */
  private static List<Type> parametersOf(Handle target) {
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    if (target.getTag() == Opcodes.H_INVOKEVIRTUAL
        || target.getTag() == Opcodes.H_INVOKEINTERFACE) {
      parameters.add(0, Type.getObjectType(target.getOwner()));
    }
    return parameters;
  }

  private static int opcodeOf(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> throw new IllegalArgumentException("cannot link a lambda to " + target);
    };
  }

  private GeneratorAdapter method(int access, Method signature) {
    return new GeneratorAdapter(access, signature, null, null, type);
  }

  private void addField(int access, String name, Type fieldType) {
    type.visitField(Opcodes.ACC_PRIVATE | access, name, fieldType.getDescriptor(), null, null);
  }

  private static String fieldName(int index) {
    return "captured" + index;
  }
}
