package rechenwerk.nova;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * What an operator gives the machine to read and to write on.
 *
 * @param keys yields the next key, or none once the input has ended
 * @param readerTape the tape in the reader
 * @param switches the console's data switches
 */
record Media(
    Supplier<OptionalInt> keys,
    IntConsumer paper,
    Optional<byte[]> readerTape,
    IntConsumer punchTape,
    int switches) {}
