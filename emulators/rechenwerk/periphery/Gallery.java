package rechenwerk.periphery;

import rechenwerk.core.Invocation;
import rechenwerk.core.Limits;
import rechenwerk.core.OutputFile;

/** Writes the pictures of a run as {@code picture.svg}, {@code picture-2.svg} and so on. */
final class Gallery {
  /** A screen that is redrawn every second must not fill the folder. */
  private static final int MOST_FILES = 100;

  private final Surroundings surroundings;
  private final String firstName;
  private long count;
  private Picture latest;

  Gallery(Surroundings surroundings) {
    this.surroundings = surroundings;
    this.firstName = surroundings.option(Options.PICTURE).orElse(Options.DEFAULT_PICTURE);
  }

  void add(Picture picture) {
    count++;
    if (count < MOST_FILES) {
      write(picture);
    } else {
      latest = picture;
    }
  }

  /**
   * Writes the last picture if it was held back, and says where the pictures are if nobody asked.
   */
  void finish() {
    if (latest != null) {
      write(latest);
    }
    if (count > MOST_FILES) {
      surroundings.warn(
          ("of " + Limits.format(count) + " pictures, only the first " + (MOST_FILES - 1))
              + " and the last were written");
    }
    if (count > 0 && surroundings.option(Options.PICTURE).isEmpty()) {
      String others = count == 1 ? "" : " to " + nameOf(count);
      surroundings.invocation().errors().println("DRAW wrote " + firstName + others);
    }
  }

  private void write(Picture picture) {
    OutputFile file = surroundings.create(nameOf(count));
    file.text().print(picture.draw());
    file.commit();
  }

  private String nameOf(long number) {
    if (number == 1 || firstName.equals(Invocation.STANDARD_STREAM)) {
      return firstName;
    }
    return firstName.replaceFirst("(?i)(\\.svg)?$", "-" + number + "$1");
  }
}
