package rechenwerk.live;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rechenwerk.core.Resources;

/**
 * All that goes into the browser's toolchain. Classes are found by following names from the entry
 * point, so the book engine and the specs may change without a new compilation.
 */
final class Ingredients {
  private static final String ROOT = "rechenwerk/";
  private static final String CLASS = ".class";
  private static final Pattern CLASS_NAME = Pattern.compile(ROOT + "[\\w/$]+");

  private final SortedMap<String, byte[]> classes = new TreeMap<>();
  private final SortedMap<String, String> texts = new TreeMap<>();

  Ingredients() throws IOException {
    follow(List.of(TeaVmCompiler.ENTRY, Patches.SUBSTITUTES));
    Set<String> packages =
        classes.keySet().stream().map(Ingredients::packageOf).collect(Collectors.toSet());
    for (String file : ClassPath.ownFiles()) {
      if (file.startsWith(ROOT) && !file.endsWith(CLASS) && packages.contains(packageOf(file))) {
        texts.put(file.substring(ROOT.length()), ClassPath.text(file));
      }
    }
    for (Class<?> maker : List.of(BrowserToolchain.class, TeaVmCompiler.class, Patches.class)) {
      String name = maker.getName().replace('.', '/');
      classes.put(name, ClassPath.find(name + CLASS).orElseThrow());
    }
  }

  /** The files that the languages ship, under the names that {@link Resources} is asked for. */
  Map<String, String> texts() {
    return texts;
  }

  /** A name that changes whenever an ingredient does. */
  String digest() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      classes.values().forEach(digest::update);
      digest.update(texts.toString().getBytes(StandardCharsets.UTF_8));
      digest.update(TeaVmCompiler.library().getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  /** A class file spells out the name of each class that it uses. */
  private void follow(List<String> roots) {
    Deque<String> waiting = new ArrayDeque<>();
    roots.forEach(root -> waiting.add(root.replace('.', '/')));
    Set<String> seen = new HashSet<>(waiting);
    while (!waiting.isEmpty()) {
      String name = waiting.remove();
      Optional<byte[]> content = ClassPath.find(name + CLASS);
      if (content.isPresent()) {
        classes.put(name, content.get());
        Matcher used = CLASS_NAME.matcher(new String(content.get(), StandardCharsets.ISO_8859_1));
        used.results().map(found -> found.group()).filter(seen::add).forEach(waiting::add);
      }
    }
  }

  private static String packageOf(String file) {
    return file.substring(0, file.indexOf('/', ROOT.length()) + 1);
  }
}
