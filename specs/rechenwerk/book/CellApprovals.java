package rechenwerk.book;

import java.io.File;
import java.nio.file.Path;
import org.approvaltests.Approvals;
import org.approvaltests.core.ApprovalFailureReporter;
import org.approvaltests.core.Options;
import org.approvaltests.core.VerifyResult;
import org.approvaltests.namer.ApprovalNamer;
import rechenwerk.core.Diagnostic;
import rechenwerk.core.Encoding;
import rechenwerk.core.SourceText;

/** Verifies a cell with ApprovalTests, which is given the {@link Comparison} of the check. */
record CellApprovals(BookFolder folder, Execution execution) {
  /** Opens no diff tool. The received file stays under {@code build/}. */
  private static final ApprovalFailureReporter LEAVE_FILES = (received, approved) -> true;

  void verify(CellRun run) {
    run.endingError().ifPresent(CellApprovals::fail);
    Approval.of(run).forEach(this::verify);
    new Checker(folder, execution).printedErrors(run).forEach(CellApprovals::fail);
  }

  private void verify(Approval approval) {
    Options options =
        new Options(LEAVE_FILES)
            .withComparator(CellApprovals::compare)
            .forFile()
            .withNamer(new Namer(folder.root(), approval.file()));
    try {
      Approvals.verify(approval.received(), options);
    } catch (Error mismatch) {
      // Its message names two files; ours has the place, the diff and the command.
      throw new AssertionError(
          new ApprovedFiles(folder, execution)
              .errorOf(approval)
              .orElseThrow(() -> mismatch)
              .render(),
          mismatch);
    }
  }

  private static VerifyResult compare(File received, File approved) {
    return VerifyResult.from(
        approved.exists() && new Comparison(read(approved), read(received).text()).agrees());
  }

  private static SourceText read(File file) {
    return new BookFolder(file.toPath().getParent(), ".", Encoding.AUTO)
        .read(file.getName(), Encoding.AUTO);
  }

  private static void fail(Diagnostic error) {
    throw new AssertionError(error.render());
  }

  /** A dynamic test has no method to be named after, so its files are named after its cell. */
  private record Namer(Path root, String approved) implements ApprovalNamer {
    @Override
    public File getApprovedFile(String extension) {
      return root.resolve(approved).toFile();
    }

    @Override
    public File getReceivedFile(String extension) {
      return root.resolve(
              approved.replaceFirst("approved/(.*)\\.approved\\.", "build/received/$1.received."))
          .toFile();
    }
  }
}
