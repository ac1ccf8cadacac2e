package rechenwerk.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;
import rechenwerk.core.Abort;

/**
 * Compiles the languages to WebAssembly. Unlike JavaScript it has integers of 64 bits, in which the
 * emulators keep their words and the meter its steps.
 */
final class TeaVmCompiler {
  static final String ENTRY = "rechenwerk.web.Entry";

  private static final String RUNTIME = "org/teavm/backend/wasm/wasm-gc-runtime.min.js";

  private TeaVmCompiler() {}

  /** The JavaScript that loads a compiled module. */
  static String runtime() {
    return ClassPath.text(RUNTIME);
  }

  /** The name of TeaVM's jar, which holds its version. */
  static String library() {
    String jar = TeaVMTool.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    return jar.substring(jar.lastIndexOf('/') + 1);
  }

  /** The module; it passes through a file in the folder. */
  static byte[] compile(Path folder) throws IOException {
    Path module = Files.createTempFile(folder, "module", ".wasm");
    try {
      TeaVMTool tool = configured(module);
      tool.generate();
      List<Problem> problems = tool.getProblemProvider().getSevereProblems();
      if (!problems.isEmpty()) {
        String described =
            problems.stream().map(TeaVmCompiler::describe).collect(Collectors.joining());
        throw new Abort("TeaVM cannot compile the languages for the browser:" + described);
      }
      return Files.readAllBytes(module);
    } catch (TeaVMToolException failure) {
      throw new IOException(failure.getMessage(), failure);
    } finally {
      Files.deleteIfExists(module);
    }
  }

  private static TeaVMTool configured(Path module) {
    TeaVMTool tool = new TeaVMTool();
    tool.setTargetType(TeaVMTargetType.WEBASSEMBLY_GC);
    tool.setClassLoader(TeaVmCompiler.class.getClassLoader());
    tool.setMainClass(ENTRY);
    tool.getTransformers().add(Patches.class.getName());
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setObfuscated(true);
    // WebAssembly itself stops at a null or a wrong index, and no language catches those.
    tool.setStrict(false);
    tool.setTargetDirectory(module.getParent().toFile());
    tool.setTargetFileName(module.getFileName().toString());
    return tool;
  }

  private static String describe(Problem problem) {
    DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
    problem.render(text);
    StringBuilder line = new StringBuilder("\n  ").append(text.getText());
    if (problem.getLocation() != null) {
      TeaVMProblemRenderer.renderCallLocation(
          problem.getLocation().getMethod(),
          problem.getLocation().getSourceLocation(),
          line.append(", at "));
    }
    return line.toString();
  }
}
