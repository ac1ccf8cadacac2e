//JAVA 17+
//SOURCES ../../dependencies/Testing.java ../../lib/rechenwerk/cli/Rechenwerk.java
//SOURCES *.java */*.java
//SOURCES ../../tooling/rechenwerk/prelink/Prelinker.java
//MAIN rechenwerk.Specs

package rechenwerk;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.junit.platform.reporting.legacy.xml.LegacyXmlReportGeneratingListener;

/** {@code ./build.sh test [FILTER]}: runs the specs, and writes JUnit XML for CI. */
public final class Specs {
  private static final String FILTER = "rechenwerk.filter";
  private static final int STACK_LINES = 12;

  private static final Logger JQWIK_LOG = Logger.getLogger("net.jqwik");

  private Specs() {}

  /** Exits 1 if a spec fails, or if none has run. */
  public static void main(String[] arguments) {
    System.setProperty(FILTER, arguments.length == 0 ? "" : arguments[0]);
    System.setProperty("APPROVALTESTS_PROJECT_DIRECTORY", "build");
    JQWIK_LOG.setLevel(Level.WARNING);
    PrintWriter console = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    SummaryGeneratingListener counter = new SummaryGeneratingListener();
    LegacyXmlReportGeneratingListener xml =
        new LegacyXmlReportGeneratingListener(Path.of("build/test-reports"), console);
    LauncherFactory.create().execute(request(), counter, xml, new Skips(console));

    TestExecutionSummary summary = counter.getSummary();
    summary.printFailuresTo(console, STACK_LINES);
    long passed = summary.getTestsSucceededCount();
    console.println(passed + " passed, " + summary.getTotalFailureCount() + " failed");
    System.exit(passed > 0 && summary.getTotalFailureCount() == 0 ? 0 : 1);
  }

  /** Whether the filter asks for a test of this name. Factories of dynamic tests ask this. */
  public static boolean wants(String name) {
    String filter = System.getProperty(FILTER, "");
    return name.toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT));
  }

  /** Names each spec that lacks something it needs, such as a peer. */
  private record Skips(PrintWriter console) implements TestExecutionListener {
    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
        String reason = result.getThrowable().map(Throwable::getMessage).orElse("");
        console.println("Skipped " + test.getLegacyReportingName() + ": " + reason);
      }
    }
  }

  private static LauncherDiscoveryRequest request() {
    return LauncherDiscoveryRequestBuilder.request()
        .selectors(DiscoverySelectors.selectPackage("rechenwerk"))
        .filters(ClassNameFilter.includeClassNamePatterns(".*Spec"))
        .filters((PostDiscoveryFilter) Specs::select)
        .configurationParameter("jqwik.database", "")
        .configurationParameter("jqwik.reporting.onlyfailures", "true")
        .build();
  }

  private static FilterResult select(TestDescriptor test) {
    String id = test.getUniqueId().toString();
    return FilterResult.includedIf(id.contains("[test-factory:") || wants(id));
  }
}
