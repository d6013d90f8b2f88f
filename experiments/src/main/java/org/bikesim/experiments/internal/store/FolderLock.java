package org.bikesim.experiments.internal.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.FileFaults;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a second writer out of a folder. The system lets go when the process ends, however it ends.
 */
public final class FolderLock implements Closeable {
  private static final String FILE = ".lock";

  /** The system's call, which some network and cluster file systems refuse. */
  interface Locker {
    @Nullable FileLock tryLock(FileChannel file) throws IOException;
  }

  private final FileChannel file;

  private FolderLock(FileChannel file) {
    this.file = file;
  }

  /**
   * Takes the lock, or where files cannot be locked warns and goes on without.
   *
   * @param writer what writes there, such as "sweep"
   */
  public static FolderLock take(Path folder, String writer, Consumer<String> warnings)
      throws IOException {
    return take(folder, writer, warnings, FileChannel::tryLock);
  }

  static FolderLock take(Path folder, String writer, Consumer<String> warnings, Locker locker)
      throws IOException {
    FileChannel file = FileChannel.open(folder.resolve(FILE), CREATE, WRITE);
    boolean busy;
    try {
      busy = locker.tryLock(file) == null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      busy = true;
    } catch (IOException e) {
      busy = false;
      warnings.accept(
          "Files in %s cannot be locked (%s). Make sure that no other %s writes there meanwhile."
              .formatted(folder, FileFaults.reason(e), writer));
    }
    if (busy) {
      file.close();
      throw new BadInputException(
          "Another %s is writing to %s. Wait for it, or give a new --out."
              .formatted(writer, folder));
    }
    return new FolderLock(file);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
