//JAVA 17+
//SOURCES ../../../dependencies/Product.java
//SOURCES *.java ../*.java ../core/*.java ../disk/*.java ../book/*.java ../cell/*.java
//SOURCES ../live/*.java ../web/*.java
//FILES rechenwerk/live/resources/=../live/resources/*.*
//FILES rechenwerk/live/resources/examples/=../live/resources/examples/*
//SOURCES ../stage2/*.java ../timing/*.java ../tas/*.java ../ps440/*.java
//SOURCES ../../../emulators/rechenwerk/tr440/*.java
//SOURCES ../../../emulators/rechenwerk/nova/*.java
//SOURCES ../../../emulators/rechenwerk/mincal/*.java
//SOURCES ../../../emulators/rechenwerk/periphery/*.java
//SOURCES ../pearl/*.java ../cimic/*.java ../../../emulators/rechenwerk/process/*.java
//SOURCES ../geasm/*.java
//FILES rechenwerk/geasm/machines/=../geasm/machines/*
//SOURCES ../codegen/*.java
//FILES rechenwerk/codegen/shared/=../codegen/shared/*
//FILES rechenwerk/codegen/mincal/=../codegen/mincal/*
//FILES rechenwerk/codegen/nova/=../codegen/nova/*
//SOURCES ../syntab/*.java ../job/*.java
//FILES rechenwerk/job/=../job/*.syn rechenwerk/cimic/=../cimic/*.syn
//FILES rechenwerk/book/resources/=../book/resources/*.*
//FILES rechenwerk/book/resources/starter/=../book/resources/starter/*
//FILES rechenwerk/book/resources/scripts/=../book/resources/scripts/*
//FILES rechenwerk/book/resources/styles/=../book/resources/styles/*
//SOURCES ../book/highlight/*.java
//FILES rechenwerk/book/highlight/grammars/=../book/highlight/grammars/*
//SOURCES ../book/preview/*.java ../book/print/*.java
//FILES rechenwerk/book/preview/resources/=../book/preview/resources/*
//FILES rechenwerk/book/print/resources/=../book/print/resources/*
//FILES rechenwerk/cli/completion/=../cli/completion/*
//COMPILE_OPTIONS --release 17 -encoding UTF-8 -XDstringConcat=inline
//RUNTIME_OPTIONS -XX:+UseSerialGC -Dsun.misc.unsafe.memory.access=allow
//RUNTIME_OPTIONS --enable-native-access=ALL-UNNAMED

package rechenwerk.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import rechenwerk.Tools;
import rechenwerk.book.BookTool;
import rechenwerk.core.Budget;
import rechenwerk.core.Host;
import rechenwerk.core.Tool;
import rechenwerk.core.ToolRegistry;
import rechenwerk.disk.DiskWorkspace;

/** The entry point of {@code rechenwerk} and of every JBang alias. */
public final class Rechenwerk {
  private Rechenwerk() {}

  /** Runs the tool that the first argument names, and exits with its status. */
  public static void main(String[] arguments) {
    Path folder = Path.of("");
    Host host =
        new Host(
            new DiskWorkspace(folder),
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Budget.UNLIMITED.withMemory(Runtime.getRuntime().maxMemory()),
            new WallClock(),
            () -> LineEditor.open());
    Optional<Tool> language = Tools.language(arguments.length == 0 ? "" : arguments[0]);
    ToolRegistry tools =
        language.isPresent() ? new ToolRegistry(List.of(language.get())) : allTools(folder);
    System.exit(new CommandLine(tools, host).run(List.of(arguments)));
  }

  private static ToolRegistry allTools(Path folder) {
    ToolRegistry languages = Tools.languages();
    ToolRegistry tools = languages.with(new BookTool(languages, folder));
    return tools.with(new CompletionTool(tools));
  }
}
