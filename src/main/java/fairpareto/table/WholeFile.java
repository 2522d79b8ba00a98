package fairpareto.table;

import fairpareto.FairParetoException;
import fairpareto.solve.run.Run;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** Writes a file whole or not at all: to a temporary name beside it, which then replaces it. */
public final class WholeFile {
  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream output) throws IOException;
  }

  private WholeFile() {}

  public static void write(Path file, Content content) {
    File temporary = file.resolveSibling(".fairpareto-" + UUID.randomUUID() + ".tmp").toFile();
    // Ctrl-C ends the JVM without running the finally block.
    temporary.deleteOnExit();
    try {
      try (FileOutputStream raw = new FileOutputStream(temporary)) {
        if (Files.exists(file)
            && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          copyAccess(file, temporary.toPath());
        }
        OutputStream buffered = new BufferedOutputStream(raw, 1 << 16);
        content.writeTo(buffered);
        buffered.flush();
        raw.getFD().sync();
      }
      Run.stopIfInterrupted();
      Files.move(temporary.toPath(), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | UncheckedIOException failed) {
      throw new FairParetoException(
          "Cannot write "
              + file
              + ": "
              + FileNames.reason(failed)
              + ". It is as it was before; free some space, close it in other programs, or choose"
              + " another place.",
          failed);
    } finally {
      temporary.delete();
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    PosixFileAttributeView fresh = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
    try {
      fresh.setGroup(old.group());
    } catch (FileSystemException notAMember) {
      // What the old group was allowed must not pass to another.
      permissions.removeIf(permission -> permission.name().startsWith("GROUP"));
    }
    fresh.setPermissions(permissions);
    try {
      fresh.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only an administrator may give a file away, so it stays the writer's.
    }
  }
}
