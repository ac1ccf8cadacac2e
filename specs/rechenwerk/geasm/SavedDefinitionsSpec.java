package rechenwerk.geasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rechenwerk.Transcript;
import rechenwerk.core.MemoryWorkspace;
import rechenwerk.fuzz.Checksums;

/** SAVE and GETDF (5.3.1), and the file between them. */
class SavedDefinitionsSpec {
  private static final Path FOLDER = Path.of("specs/geasm");
  private static final String FILE = "VERSION1.gdf";
  private static final String PROGRAM =
      """
      GETDF=0,,GETD
      GETDF VERSION1
      MOVE % 1 TO 2 / a comment in the saved language
      MOVE I 7,(BACK)
      SET 1,4
      """;

  private static final List<Integer> UNITS = List.of(03012, 0, 02470, 07776, 07005);

  @Test
  void aFileOfVersionOneGoesOnOpening() throws IOException {
    assertEquals(UNITS, Decks.units(load(fixture())));
  }

  @Test
  void whatIsSavedTodayLoadsToTheSameLanguage() throws IOException {
    MemoryWorkspace files = new MemoryWorkspace();
    Decks.run(files, Files.readString(FOLDER.resolve("definitions.asm"))).expect(0);
    assertEquals(UNITS, Decks.units(Decks.run(files, PROGRAM, "--image")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nova", "i8080", "pdp15-channel"})
  void savingLoadedDefinitionsGivesTheSameFile(String machine) {
    MemoryWorkspace files = new MemoryWorkspace();
    String heads = "GETDF=0,,GETD\nSAVE=0,,SAVE\n";
    Decks.run(files, heads + "SAVE", "--machine", machine).expect(0);
    Decks.run(files, heads + "GETDF SYSSAVE\nSAVE SYSGETD").expect(0);
    // Now with the other default name, and over definitions that are there already.
    Decks.run(files, heads + "GETDF\nSAVE THIRD", "--machine", machine).expect(0);
    assertEquals(definitions(files, "SYSSAVE.gdf"), definitions(files, "SYSGETD.gdf"));
    assertEquals(definitions(files, "SYSSAVE.gdf"), definitions(files, "THIRD.gdf"));
  }

  @Test
  void aRunWithAnErrorSavesNothing() {
    MemoryWorkspace files = new MemoryWorkspace();
    Decks.run(files, "SAVE=0,,SAVE\nSAVE\n1+").expect(1);
    assertEquals(Map.of(), files.written());
  }

  @Test
  void aDifferentDefinitionOfTheSameNameIsAnError() throws IOException {
    MemoryWorkspace files = new MemoryWorkspace();
    files.put(FILE, fixture().getBytes(StandardCharsets.UTF_8));
    Decks.run(files, "LOW=EL\n" + PROGRAM).expect(1, "'LOW' is taken", "(error 13)");
  }

  @Test
  void aNewerFileIsRefused() throws IOException {
    load(signed(fixture().replace("version 1", "version 2")))
        .expect(1, FILE + " has version 2, and this GEASM reads 1", "(error 23)");
  }

  @Test
  void aChangedOrShortenedFileIsRefused() throws IOException {
    String whole = fixture();
    load(whole.replace("BACK -2", "BACK -3")).expect(1, FILE + " is damaged: its checksum");
    load(whole.substring(0, whole.length() / 2)).expect(1, FILE + " is damaged: its checksum");
    load(signed(whole.replace("BACK -2", "BACK"))).expect(1, FILE + " is damaged in line");
  }

  @Test
  void anotherKindOfFileIsRefused() {
    load("A=1\n").expect(1, FILE + " was not written by SAVE");
    load("").expect(1, FILE + " was not written by SAVE");
    Decks.run(PROGRAM).expect(1, FILE + ": cannot read the file");
  }

  private static String fixture() throws IOException {
    return Files.readString(FOLDER.resolve(FILE));
  }

  private static Transcript load(String text) {
    MemoryWorkspace files = new MemoryWorkspace();
    files.put(FILE, text.getBytes(StandardCharsets.UTF_8));
    return Decks.run(files, PROGRAM, "--image");
  }

  private static String signed(String text) {
    return Checksums.ofDefinitions(text, StandardCharsets.UTF_8);
  }

  private static Set<String> definitions(MemoryWorkspace files, String name) {
    String text = new String(files.written().get(name), StandardCharsets.UTF_8);
    return text.lines().filter(line -> !line.startsWith("end ")).collect(Collectors.toSet());
  }
}
