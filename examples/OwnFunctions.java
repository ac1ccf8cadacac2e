//JAVA 17+
//SOURCES ../lib/rechenwerk/core/*.java ../lib/rechenwerk/disk/*.java
//SOURCES ../lib/rechenwerk/geasm/*.java
//FILES rechenwerk/geasm/machines/=../lib/rechenwerk/geasm/machines/*
//COMPILE_OPTIONS -encoding UTF-8

import java.nio.file.Path;
import java.util.List;
import rechenwerk.core.Budget;
import rechenwerk.core.Host;
import rechenwerk.disk.DiskWorkspace;
import rechenwerk.geasm.EndFunction;
import rechenwerk.geasm.GeasmTool;
import rechenwerk.geasm.HeadFunction;

/**
 * GEASM with two more functions, as section 4 of the report provides. It takes the arguments of
 * {@code geasm}: {@code jbang examples/OwnFunctions.java examples/z80-loop.asm --machine i8080
 * --listing}.
 */
public final class OwnFunctions {
  private static final int DISPLACEMENT_ERROR = 15;
  private static final int PARAMETER_ERROR = 25;
  private static final int JUMP_BYTES = 2;
  private static final int LONGEST_TABLE = 256;

  private OwnFunctions() {}

  /** Runs the assembler, and exits with its status. */
  public static void main(String[] arguments) {
    // tag::tool[]
    GeasmTool geasm =
        new GeasmTool()
            .withEndFunction("REL", OwnFunctions::relativeJump)
            .withHeadFunction("SQRS", OwnFunctions::squares);
    // end::tool[]
    DiskWorkspace files = new DiskWorkspace(Path.of(""));
    Host host = new Host(files, System.in, System.out, System.err, Budget.UNLIMITED);
    System.exit(host.run(geasm, List.of(arguments)).status().code());
  }

  // tag::end[]
  /** The Z80's short jumps: their second byte is the distance from the next instruction. */
  private static void relativeJump(EndFunction.Operand target) {
    long distance = target.value() - (target.location() + JUMP_BYTES);
    if (distance < Byte.MIN_VALUE || distance > Byte.MAX_VALUE) {
      target.error(DISPLACEMENT_ERROR, target.text() + " is too far for a short jump; use JMP");
    } else {
      target.insert(2, 0, Byte.SIZE, distance);
    }
  }

  // end::end[]

  // tag::head[]
  /** An instruction of variable length: a table of as many squares as the operand says. */
  private static void squares(HeadFunction.Statement statement) {
    List<Long> operands = statement.operands();
    if (operands.size() != 1 || operands.get(0) > LONGEST_TABLE) {
      statement.error(PARAMETER_ERROR, "give one length, of at most " + LONGEST_TABLE);
      return;
    }
    for (long number = 0; number < operands.get(0); number++) {
      statement.emit(number * number);
    }
  }
  // end::head[]
}
