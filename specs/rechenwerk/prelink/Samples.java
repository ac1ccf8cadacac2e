package rechenwerk.prelink;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Every kind of call site that is linked. Each gives a result, which linking must not change. */
public final class Samples implements Supplier<List<String>> {
  private record Empty() {}

  private record Whole(boolean flag, byte tiny, char letter, short small, int usual, long large) {}

  private record Real(float single, double twice) {}

  private record Pair<T>(T first, T second) {
    private Supplier<T> later() {
      return () -> second;
    }
  }

  private interface Greeter {
    default Supplier<String> greeting(String name) {
      return () -> "hello " + name + " from " + (this instanceof Record);
    }
  }

  private record Host() implements Greeter {}

  private final List<String> results = new ArrayList<>();

  @Override
  public List<String> get() {
    captures(1L << 40, 0.5, 'x');
    references();
    conversions();
    records();
    return results;
  }

  private void captures(long wide, double real, char letter) {
    IntUnaryOperator closed = number -> number + 1;
    Function<String, Supplier<String>> nested = text -> () -> text + wide + real + letter;
    Runnable usingThis = () -> note(results.size());
    usingThis.run();
    note(closed.applyAsInt(1), nested.apply("a").get(), new Pair<>(1, 2).later().get());
    note(new Host().greeting("you").get(), constant() == constant());
  }

  private void references() {
    BiFunction<String, String, Pair<String>> constructor = Pair::new;
    IntFunction<int[]> array = int[]::new;
    ToIntFunction<List<String>> onInterface = List::size;
    Function<Pair<String>, Supplier<String>> onPrivate = Pair::later;
    Supplier<String> bound = " text "::strip;
    Consumer<String> resultDropped = results::add;
    Consumer<String> wideResultDropped = Long::parseLong;
    resultDropped.accept("added");
    wideResultDropped.accept("1");
    note(onPrivate.apply(constructor.apply("a", "b")).get(), array.apply(3).length);
    note(onInterface.applyAsInt(results), bound.get());
  }

  private void conversions() {
    Function<Integer, String> unboxedAndWidened = Long::toHexString;
    Function<Character, String> characterWidened = Integer::toHexString;
    IntFunction<Boolean> boxed = List.of(1, 2)::contains;
    Function<String, Integer> resultBoxed = String::length;
    Function<String, Comparable<Boolean>> boxedForSupertype = String::isEmpty;
    ToLongFunction<String> resultWidened = String::length;
    ToIntFunction<Character> character = Character::valueOf;
    LongSupplier number = new Pair<>(1, 2)::second;
    DoubleSupplier real = new Pair<>(1.5f, 2.5f)::first;
    note(unboxedAndWidened.apply(-1), characterWidened.apply('a'), boxed.apply(2));
    note(resultBoxed.apply("abc"), boxedForSupertype.apply(""), resultWidened.applyAsLong("ab"));
    note(character.applyAsInt('a'), number.getAsLong(), real.getAsDouble());
  }

  private void records() {
    for (Record left : someRecords()) {
      note(left.hashCode(), left.equals(null));
      someRecords().forEach(right -> note(left.equals(right)));
    }
  }

  private static List<Record> someRecords() {
    return List.of(
        new Empty(),
        new Whole(true, (byte) -1, 'a', (short) -2, 1_000, 1L << 40),
        new Whole(false, (byte) -1, 'a', (short) -2, 1_000, 1L << 40),
        new Whole(true, (byte) -1, 'a', (short) -2, 1_000, 1L << 41),
        new Real(0f, 0d),
        new Real(-0f, 0d),
        new Real(0f, -0d),
        new Real(Float.NaN, Double.NaN),
        new Pair<>("a", null),
        new Pair<>(null, "a"),
        new Pair<>(new Empty(), new Pair<>(1, 2)));
  }

  private static Runnable constant() {
    return () -> {};
  }

  @SafeVarargs
  private <T> void note(T... values) {
    for (T value : values) {
      results.add(value.getClass().getSimpleName() + " " + value);
    }
  }
}
