package rechenwerk.periphery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import rechenwerk.core.Limits;

/** An output statement. It gathers its data and sends them in one piece when it is closed. */
final class Deferred implements Transfer.Output {
  private static final int MOST_DATA = 2_000_000;

  private final List<Value> data = new ArrayList<>();
  private final Consumer<List<Value>> statement;

  Deferred(Consumer<List<Value>> statement) {
    this.statement = statement;
  }

  @Override
  public void write(Value value) {
    if (data.size() == MOST_DATA) {
      throw TransferFailure.error(
          "a statement sends at most " + Limits.format(MOST_DATA) + " data; split it");
    }
    data.add(value);
  }

  @Override
  public void close() {
    statement.accept(data);
  }
}
