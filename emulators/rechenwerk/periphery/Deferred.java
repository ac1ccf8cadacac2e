package rechenwerk.periphery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An output statement. It gathers its data and sends them in one piece when it is closed. */
final class Deferred implements Transfer.Output {
  private final List<Value> data = new ArrayList<>();
  private final Consumer<List<Value>> statement;

  Deferred(Consumer<List<Value>> statement) {
    this.statement = statement;
  }

  @Override
  public void write(Value value) {
    data.add(value);
  }

  @Override
  public void close() {
    statement.accept(data);
  }
}
