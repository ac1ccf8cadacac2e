package rechenwerk.job;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import rechenwerk.core.Invocation;
import rechenwerk.core.SourceText;

/** The files beside a job. A name is only compared with their list, so it cannot lead elsewhere. */
final class Folder {
  private final Invocation invocation;
  private final String path;

  Folder(Invocation invocation, String job) {
    int end = Math.max(job.lastIndexOf('/'), job.lastIndexOf('\\')) + 1;
    this.invocation = invocation;
    this.path = end == 0 ? "." : job.substring(0, end);
  }

  /** The file of this name, in whatever case. */
  Optional<SourceText> read(Name name) {
    if (name.text().contains("/") || name.text().contains("\\")) {
      throw name.fault("a job reads only files in its own folder; put the file there");
    }
    try {
      List<String> files =
          invocation.workspace().list(path).stream()
              .filter(file -> name.is(folded(file)))
              .map(file -> invocation.workspace().inFolder(path, file))
              .toList();
      if (files.size() > 1) {
        throw name.fault("this could be " + String.join(" or ", files) + "; rename one of them");
      }
      return files.stream().findFirst().map(invocation::readSource);
    } catch (IOException failure) {
      throw name.fault("cannot read the job's folder: " + failure.getMessage());
    }
  }

  private static String folded(String file) {
    StringBuilder folded = new StringBuilder();
    file.codePoints().map(SourceText::fold).forEach(folded::appendCodePoint);
    return folded.toString();
  }
}
