package rechenwerk.bench;

import java.io.IOException;
import java.util.List;

/** The speed targets of one tool. */
interface Benchmark {
  String tool();

  List<Target> measure() throws IOException, InterruptedException;
}
