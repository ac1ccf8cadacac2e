package rechenwerk;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.core.Resources;

/** The layers, and what must stay out of the code that also runs in the browser. */
class ArchitectureSpec {
  private static final String CORE = "rechenwerk.core";
  private static final String PROCESS = "rechenwerk.process";
  private static final String PERIPHERY = "rechenwerk.periphery";
  private static final String[] OUTER_RING = {
    "rechenwerk.book..",
    "rechenwerk.cli..",
    "rechenwerk.disk..",
    "rechenwerk.live..",
    "rechenwerk.web.."
  };

  private static final Pattern FORBIDDEN_TYPES =
      Pattern.compile(
          "java\\.(nio\\.(file|channels)|util\\.concurrent|lang\\.reflect|net|time|security)\\..*"
              + "|java\\.lang\\.(Thread.*|Runtime|Process.*|ClassLoader)"
              + "|java\\.io\\.(File.*|RandomAccessFile|Console)"
              + "|java\\.util\\.(Date|Calendar|TimeZone|Timer|ServiceLoader)");

  /**
   * Reflection, the world outside, chance, threads, whatever reads the default locale, and the
   * functions whose last digit is the host's.
   */
  private static final Pattern FORBIDDEN_MEMBERS =
      Pattern.compile(
          "java\\.lang\\.System\\.(?!arraycopy).*"
              + "|java\\.lang\\.Class\\.(?!desiredAssertionStatus).*"
              + "|java\\.lang\\.Math\\.random\\(\\)|java\\.util\\.Random\\.<init>\\(\\)"
              + "|java\\.lang\\.(Strict)?Math\\.(a?(sin|cos|tan)|exp|log|pow|cbrt|hypot).*"
              + "|.*\\.(parallel|parallelStream|getDefault|defaultCharset)\\(\\)"
              + "|java\\.lang\\.String\\.(toLowerCase|toUpperCase|getBytes)\\(\\)"
              + "|java\\.lang\\.String\\.(formatted\\(|format\\(java\\.lang\\.String).*");

  /** What WebAssembly does not raise as an exception: it ends the run instead. */
  private static final Pattern UNCATCHABLE =
      Pattern.compile(
          "java\\.lang\\.(.*Error"
              + "|(|Runtime|NullPointer|ClassCast|NegativeArraySize|.*IndexOutOfBounds)Exception)");

  private static final ArchRule PORTABLE =
      CompositeArchRule.of(
              noClasses()
                  .should()
                  .dependOnClassesThat(
                      describe(
                          "the browser lacks",
                          type -> FORBIDDEN_TYPES.matcher(type.getName()).matches())))
          .and(
              noClasses()
                  .should()
                  .accessTargetWhere(
                      describe("it is not deterministic", ArchitectureSpec::isForbidden)))
          .and(noClasses().should(be(describe("catching a trap", ArchitectureSpec::catchesTrap))))
          .and(fields().that().areStatic().should().beFinal().allowEmptyShould(true));

  private static final Set<String> PUBLIC_CLASSES =
      Set.of(
          "Activation",
          "Agreement",
          "Assembly",
          "BookTool",
          "BrowserToolchain",
          "CimicLine",
          "CimicTool",
          "CommandLanguage",
          "CommandSystem",
          "Computer",
          "ControlPanel",
          "DataFile",
          "Detail",
          "Device",
          "Dialogue",
          "Disassembler",
          "DiskWorkspace",
          "Driver",
          "EndFunction",
          "Epub",
          "Executable",
          "Entry",
          "Field",
          "Floating",
          "Fonts",
          "Form",
          "Format",
          "GeasmTool",
          "HalfWord",
          "HeadFunction",
          "Highlighter",
          "Instruction",
          "InstructionSet",
          "Interrupts",
          "Job",
          "LiveFiles",
          "Memory",
          "MincalTool",
          "Mode",
          "Names",
          "Nova",
          "NovaTool",
          "Opcode",
          "Opening",
          "Operand",
          "OperandException",
          "PageData",
          "Panel",
          "Patches",
          "Periphery",
          "PlaygroundOptions",
          "Position",
          "PreviewServer",
          "Processor",
          "Program",
          "PearlTool",
          "Ps440Tool",
          "Rechenwerk",
          "Refusal",
          "Register",
          "Repertoire",
          "Result",
          "Routine",
          "ShellWords",
          "Signal",
          "Snapshot",
          "Stage2Tool",
          "Stop",
          "Switchboard",
          "SyntabTool",
          "TasLine",
          "TasTool",
          "TimingTool",
          "Toolchain",
          "Tools",
          "Transfer",
          "TransferFailure",
          "Value",
          "Word",
          "WrittenFile",
          "Zentralcode");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPackages("rechenwerk")
          .that(
              describe(
                  "in the product", type -> isUnder("lib", type) || isUnder("emulators", type)));

  private static final JavaClasses INNER =
      PRODUCT.that(JavaClass.Predicates.resideOutsideOfPackages(OUTER_RING));

  @Test
  void theInnerLayersArePortable() {
    PORTABLE.check(INNER);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Unportable.UsesThreads.class,
        Unportable.UsesReflection.class,
        Unportable.UsesFiles.class,
        Unportable.Exits.class,
        Unportable.ReadsTheClock.class,
        Unportable.HasMutableState.class,
        Unportable.UsesTheLocale.class,
        Unportable.TakesTheHostsSine.class,
        Unportable.CatchesWrongIndex.class
      })
  void theRuleCatches(Class<?> offender) {
    assertTrue(PORTABLE.evaluate(new ClassFileImporter().importClasses(offender)).hasViolation());
  }

  @Test
  void dependenciesPointInward() {
    noClasses().should().dependOnClassesThat().resideInAnyPackage(OUTER_RING).check(INNER);
  }

  @Test
  void onlyTheOuterRingUsesLibraries() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "rechenwerk..")
        .check(INNER);
  }

  @Test
  void theCoreAndTheEmulatorsKnowNoLanguage() {
    for (JavaClass type : INNER) {
      String own = type.getPackageName();
      if (own.equals(CORE) || isUnder("emulators", type)) {
        classes()
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage("java..", CORE, own + "..", own.equals(PROCESS) ? PERIPHERY : own)
            .check(INNER.that(describe("is " + type.getName(), type::equals)));
      }
    }
  }

  @Test
  void onlyTheBookEngineUsesAsciidoctor() {
    noClasses()
        .that()
        .resideOutsideOfPackage("rechenwerk.book")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.asciidoctor..")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("rechenwerk.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  /** A public class is a promise, so adding one should be a decision. */
  @Test
  void outsideTheCoreOnlyEntryPointsArePublic() {
    Set<String> open =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getPackageName().equals(CORE))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .map(JavaClass::getSimpleName)
            .collect(Collectors.toSet());
    assertEquals(PUBLIC_CLASSES, open);
  }

  private static boolean isForbidden(JavaAccess<?> access) {
    // TeaVM can read a resource if the build names it, so that is done in one place only.
    boolean readsResource =
        access.getOriginOwner().isEquivalentTo(Resources.class)
            && access.getName().equals("getResourceAsStream");
    return !readsResource && FORBIDDEN_MEMBERS.matcher(access.getTarget().getFullName()).matches();
  }

  private static boolean catchesTrap(JavaClass type) {
    return type.getCodeUnits().stream()
        .flatMap(unit -> unit.getTryCatchBlocks().stream())
        .flatMap(block -> block.getCaughtThrowables().stream())
        .anyMatch(caught -> UNCATCHABLE.matcher(caught.getName()).matches());
  }

  private static boolean isUnder(String folder, JavaClass type) {
    String topLevel = type.getName().replaceFirst("\\$.*", "");
    return Files.exists(Path.of(folder, topLevel.replace('.', '/') + ".java"));
  }
}
