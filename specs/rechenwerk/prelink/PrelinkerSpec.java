package rechenwerk.prelink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The peer is the JVM, which links the same classes in its own way. */
class PrelinkerSpec {
  @TempDir Path root;

  @BeforeEach
  void copySamples() throws IOException {
    for (Class<?> type : Samples.class.getNestMembers()) {
      String name = type.getName().replace('.', '/') + ".class";
      Files.createDirectories(root.resolve(name).getParent());
      try (InputStream bytes = Samples.class.getResourceAsStream("/" + name)) {
        Files.copy(bytes, root.resolve(name));
      }
    }
  }

  @Test
  void changesNoResult() throws IOException, ReflectiveOperationException {
    Prelinker.link(root);

    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
      Class<?> linked = loader.loadClass(Samples.class.getName());
      Supplier<?> samples = (Supplier<?>) linked.getConstructor().newInstance();
      assertEquals(new Samples().get(), samples.get());
    }
  }

  @Test
  void leavesNoLambdaAndNoComparisonToTheJvm() throws IOException {
    List<String> linked = List.of("get", "apply", "equals", "hashCode");
    assertTrue(dynamicCalls().containsAll(linked));

    Prelinker.link(root);

    List<String> left = dynamicCalls();
    left.removeAll(List.of("toString", "makeConcatWithConstants"));
    assertEquals(List.of(), left);
  }

  private List<String> dynamicCalls() throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        for (MethodNode method : type.methods) {
          for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof InvokeDynamicInsnNode site) {
              names.add(site.name);
            }
          }
        }
      }
    }
    return names;
  }
}
