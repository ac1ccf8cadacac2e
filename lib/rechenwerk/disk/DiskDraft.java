package rechenwerk.disk;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import rechenwerk.core.Workspace;

/** A file written under a temporary name and then moved, so that it is never seen half done. */
final class DiskDraft implements Workspace.Draft {
  private final Path target;
  private final Path temporary;
  private final FileChannel channel;

  DiskDraft(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A device or a pipe, such as /dev/null, must be written to and not replaced.
      target = file;
      temporary = file;
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
      return;
    }
    target = Files.exists(file) ? file.toRealPath() : file;
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    temporary =
        target.resolveSibling(".rechenwerk-" + Long.toHexString(System.nanoTime()) + ".tmp");
    channel = FileChannel.open(temporary, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
    temporary.toFile().deleteOnExit();
    keepPermissions();
  }

  @Override
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  @Override
  public void commit() throws IOException {
    if (temporary.equals(target)) {
      channel.close();
      return;
    }
    try (channel) {
      channel.force(false);
    }
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void discard() {
    try {
      channel.close();
      if (!temporary.equals(target)) {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void keepPermissions() throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
    }
  }
}
