package rechenwerk.timing;

import java.util.List;

/** A table of experiments. Its first column is the one along which they are plotted. */
record Study(List<Setting> columns, List<Experiment> experiments) {
  /** An experiment with the steps that it takes here. */
  record Result(Experiment experiment, long steps) {}
}
