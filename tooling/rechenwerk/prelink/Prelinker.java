//JAVA 17+
//SOURCES *.java ../../../dependencies/Bytecode.java

package rechenwerk.prelink;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the call sites in a jar, and links each. */
public final class Prelinker {
  private final Map<String, ClassNode> classes = new TreeMap<>();

  private Prelinker() {}

  /** Rewrites the jar that is named, in place. */
  public static void main(String[] arguments) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]))) {
      link(jar.getPath("/"));
    }
  }

  /** Rewrites the classes under a root, which must include the outer class of each. */
  static void link(Path root) throws IOException {
    Prelinker linker = new Prelinker();
    linker.read(root);
    List.copyOf(linker.classes.values()).forEach(linker::linkClass);
    linker.write(root);
  }

  private void read(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        classes.put(type.name, type);
      }
    }
  }

  private void linkClass(ClassNode type) {
    for (MethodNode method : new ArrayList<>(type.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site) {
          if (LambdaClass.serves(site)) {
            method.instructions.set(site, linkLambda(type, site));
          } else if (RecordMethods.serves(site)) {
            method.instructions.set(site, linkRecordMethod(type, site));
          }
        }
      }
    }
  }

  /** The new class joins the nest, since the body of a lambda is a private method. */
  private MethodInsnNode linkLambda(ClassNode type, InvokeDynamicInsnNode site) {
    ClassNode nest = type.nestHostClass == null ? type : classes.get(type.nestHostClass);
    int number = nest.nestMembers == null ? 0 : nest.nestMembers.size();
    ClassNode lambda = LambdaClass.make(type.name + "$$Linked" + number, site);
    lambda.visitNestHost(nest.name);
    nest.visitNestMember(lambda.name);
    classes.put(lambda.name, lambda);
    return new MethodInsnNode(Opcodes.INVOKESTATIC, lambda.name, LambdaClass.FACTORY, site.desc);
  }

  private static MethodInsnNode linkRecordMethod(ClassNode type, InvokeDynamicInsnNode site) {
    MethodNode method = RecordMethods.make(site);
    type.methods.add(method);
    return new MethodInsnNode(Opcodes.INVOKESTATIC, type.name, method.name, site.desc);
  }

  private void write(Path root) throws IOException {
    for (ClassNode type : classes.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      Files.write(root.resolve(type.name + ".class"), writer.toByteArray());
    }
  }
}
