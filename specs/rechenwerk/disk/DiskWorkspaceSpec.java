package rechenwerk.disk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rechenwerk.core.Workspace;

/** Nothing is lost: a file is the old one or the new one. */
class DiskWorkspaceSpec {
  @TempDir private Path folder;

  @Test
  void keepsTheOldFileUntilTheCommit() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-x---"));

    Workspace.Draft draft = draft("out");
    assertEquals("old", Files.readString(file));
    draft.commit();
    draft.discard();

    assertEquals("new", Files.readString(file));
    assertEquals("rwxr-x---", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(List.of("out"), List.of(folder.toFile().list()));
  }

  @Test
  void leavesNoTraceOfADiscardedDraft() throws IOException {
    draft("out").discard();
    assertEquals(List.of(), List.of(folder.toFile().list()));
  }

  @Test
  void writesThroughALink() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    draft("link").commit();

    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(real));
  }

  @Test
  void knowsOneFileUnderTwoNames() throws IOException {
    DiskWorkspace workspace = new DiskWorkspace(folder);
    Files.createSymbolicLink(folder.resolve("link"), Files.writeString(folder.resolve("real"), ""));

    assertTrue(workspace.sameFile("new", "./new"));
    assertTrue(workspace.sameFile("real", "link"));
    assertFalse(workspace.sameFile("real", "new"));
    assertFalse(workspace.sameFile("/dev/null", "/dev/null"));
  }

  @Test
  void saysWhyItCannot() {
    DiskWorkspace workspace = new DiskWorkspace(folder);
    assertEquals(
        "it is a folder", assertThrows(IOException.class, () -> workspace.open(".")).getMessage());
    assertEquals(
        "there is no such file",
        assertThrows(IOException.class, () -> workspace.open("x")).getMessage());
    assertEquals(
        "there is no such file or folder",
        assertThrows(IOException.class, () -> workspace.create("x/y")).getMessage());
  }

  private Workspace.Draft draft(String name) throws IOException {
    Workspace.Draft draft = new DiskWorkspace(folder).create(name);
    draft.stream().write("new".getBytes(StandardCharsets.UTF_8));
    return draft;
  }
}
