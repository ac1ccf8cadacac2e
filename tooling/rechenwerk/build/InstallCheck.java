package rechenwerk.build;

import java.io.IOException;
import java.util.Locale;

/** Each way to install of {@code docs/installation.md}, as the lines that a user would type. */
enum InstallCheck {
  /** The archive, under an awkward name, makes every form of a new notebook from elsewhere. */
  ARCHIVE {
    @Override
    void perform(Sandbox user) throws IOException, InterruptedException {
      unpack(user);
      user.run("mkdir bin; ln -s \"../" + PACKAGE + "/bin/rechenwerk\" bin");
      user.run("LC_ALL=C bin/rechenwerk book init 'Heft für mich'; ln -s Heft* notes");
      user.run("cd Heft*; LC_ALL=C \"../" + PACKAGE + "/bin/rechenwerk\" book build");
      user.expect("cat notes/build/site/index.html", GREETING);
      user.expect("cat notes/build/site/live/toolchain.js", "rechenwerkToolchain");
      user.run("cd Heft*; ../bin/rechenwerk book build --format pdf");
      user.expect("head -c 8 notes/build/book.pdf", "%PDF-");
      user.run("cd Heft*; ../bin/rechenwerk book build --format epub");
      user.expect("jar tf notes/build/book.epub", "META-INF/container.xml");
      user.expect("cat '" + PACKAGE + "'/share/*/*/*rechenwerk*", "rechenwerk book build --format");
      approveAsAdvised(user, "'" + PACKAGE + "/bin/rechenwerk' book");
    }
  },

  /** Every cell of this book, and so every language, prints the approved bytes on the JDK. */
  CELLS {
    @Override
    void perform(Sandbox user) throws IOException, InterruptedException {
      // This launcher has a class archive, which fits only the JDK that made it.
      user.run("\"$PROJECT/build/dist/bin/rechenwerk\" book check \"$PROJECT\" --junit cells.xml");
      user.expect("cat cells.xml", "<testcase");
    }
  },

  /** A user's script runs a language through the jar of the package. */
  API {
    @Override
    void perform(Sandbox user) throws IOException, InterruptedException {
      unpack(user);
      user.provideJbang();
      user.run("cp \"$PROJECT/examples/Greeter.java\" .");
      user.expect("jbang --cp '" + PACKAGE + "/lib/rechenwerk.jar' Greeter.java WORLD", GREETING);
    }
  },

  /** The command that JBang installs works outside the project. */
  APP {
    @Override
    void perform(Sandbox user) throws IOException, InterruptedException {
      user.provideJbang();
      user.run(
          "cd \"$PROJECT\"; jbang app install --name rechenwerk -Drechenwerk.command=rechenwerk"
              + " lib/rechenwerk/cli/Rechenwerk.java");
      user.write("my deck.s2", DECK);
      user.expect("rechenwerk stage2 'my deck.s2'", GREETING);
      user.run("rechenwerk book init notes");
      approveAsAdvised(user, "rechenwerk book");
    }
  },

  /** The aliases work outside the project, by the catalog's file and by a name for it. */
  CATALOG {
    @Override
    void perform(Sandbox user) throws IOException, InterruptedException {
      user.provideJbang();
      user.write("my deck.s2", DECK);
      user.expect("jbang \"stage2@$PROJECT/jbang-catalog.json\" 'my deck.s2'", GREETING);
      user.run(
          "jbang catalog add --global --import --name rechenwerk \"$PROJECT/jbang-catalog.json\"");
      user.expect("jbang stage2@rechenwerk 'my deck.s2'", GREETING);
      user.run("jbang book@rechenwerk init notes");
      approveAsAdvised(user, "jbang book@rechenwerk");
    }
  },

  /** The last commit passes the README's two commands on a machine that has nothing cached. */
  CLONE {
    @Override
    void perform(Sandbox user) throws IOException, InterruptedException {
      user.emptyCaches();
      user.run("git clone --quiet \"file://$PROJECT\" rechenwerk");
      user.run("cd rechenwerk; ./build.sh");
      user.run("test -s rechenwerk/build/site/index.html");
      user.expect("cd rechenwerk; ./build.sh test", " passed, 0 failed");
    }
  };

  private static final String PACKAGE = "Meine Bücher";
  private static final String GREETING = "HELLO WORLD";
  private static final String DECK =
      """
      $?$!0 (+-*/)
      HI ?$
      HELLO !10$
      $$
      HI WORLD$
      """;

  abstract void perform(Sandbox user) throws IOException, InterruptedException;

  boolean needsPackage() {
    return this == ARCHIVE || this == CELLS || this == API;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static void unpack(Sandbox user) throws IOException, InterruptedException {
    String name = user.run("\"$PROJECT/build/dist/bin/rechenwerk\" --version").strip();
    String folder = name.replace(' ', '-');
    user.run("tar -xzf \"$PROJECT/build/%1$s.tar.gz\"; mv %1$s '%2$s'".formatted(folder, PACKAGE));
  }

  /** A changed output fails the check of {@code notes}, and the command that it advises works. */
  private static void approveAsAdvised(Sandbox user, String book)
      throws IOException, InterruptedException {
    String approval = "notes/approved/index/greeting.approved.txt";
    user.write(approval, "GOODBYE\n");
    user.expect(book + " check notes > report 2>&1 || echo status $?", "status 1");
    user.run("eval \"$(sed -n 's/.*approve it: //p' report)\"");
    user.expect("cat " + approval, GREETING);
  }
}
