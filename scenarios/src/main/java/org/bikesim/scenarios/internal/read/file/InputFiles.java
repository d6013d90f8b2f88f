package org.bikesim.scenarios.internal.read.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plain files within folders, gzip, zip and tar files and workbooks, whatever their names
 * end in.
 */
public final class InputFiles {
  /** Receives each plain file. */
  public interface Visitor {
    void visit(InputFile file) throws IOException;
  }

  private final Visitor visitor;
  private final UnpackingBudget budget;

  private InputFiles(Visitor visitor, UnpackingBudget budget) {
    this.visitor = visitor;
    this.budget = budget;
  }

  public static void forEach(List<Path> paths, Visitor visitor) {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new BadInputException(path + ": there is no such file or folder.");
      }
    }
    for (Path path : paths) {
      try {
        for (Path file : filesAt(path)) {
          InputFile input =
              new InputFile(file.toString(), file.equals(path), () -> Files.newInputStream(file));
          new InputFiles(visitor, new UnpackingBudget(input.name(), Files.size(file)))
              .unpack(input, file, 0);
        }
      } catch (IOException e) {
        throw unreadable(path.toString(), e);
      } catch (UncheckedIOException e) {
        throw unreadable(path.toString(), e.getCause());
      }
    }
  }

  private static List<Path> filesAt(Path path) throws IOException {
    if (Files.isRegularFile(path)) {
      return List.of(path);
    }
    if (!Files.isDirectory(path)) {
      throw new BadInputException(path + " is a pipe or a device. Save its content to a file.");
    }
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !isLitter(path.relativize(file).toString()))
          .sorted()
          .toList();
    }
  }

  private static boolean isLitter(String relativePath) {
    return Stream.of(relativePath.split("[/\\\\]", -1))
        .anyMatch(
            part ->
                part.equals("__MACOSX")
                    || part.equalsIgnoreCase("Thumbs.db")
                    || part.startsWith("~$")
                    || (part.startsWith(".") && !part.equals(".") && !part.equals("..")));
  }

  private void unpack(InputFile file, @Nullable Path onDisk, int depth) {
    try {
      String magic;
      try (InputStream in = file.bytes().open()) {
        magic = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
      }
      boolean gzip = magic.startsWith("\037\213");
      boolean tar = magic.startsWith("ustar\0", 257) || magic.startsWith("ustar  \0", 257);
      if (!gzip && !tar && !magic.startsWith("PK\3\4") && !magic.startsWith("PK\5\6")) {
        visitor.visit(file);
      } else if (depth == ReadLimits.ARCHIVE_DEPTH) {
        throw new BadInputException(
            "%s: archives are nested more than %d deep. Unpack them first."
                .formatted(file.name(), ReadLimits.ARCHIVE_DEPTH));
      } else if (tar) {
        untar(file, depth);
      } else if (gzip) {
        InputFile.Opener bytes = budget.metered(() -> new GzipMembers(file.bytes().open()));
        unpack(new InputFile(file.name(), file.named(), bytes), null, depth + 1);
      } else if (onDisk != null) {
        unzip(file, onDisk, depth);
      } else {
        // A zip file's table of contents is at its end, so one inside another needs a copy on disk.
        try (InputStream in = file.bytes().open();
            TemporaryFile copy = new TemporaryFile()) {
          unzip(file, copy.fill(in), depth);
        }
      }
    } catch (IOException e) {
      throw unreadable(file.name(), e);
    } catch (UncheckedIOException e) {
      throw unreadable(file.name(), e.getCause());
    }
  }

  /** A member must open more than once, so each in turn is copied to disk. */
  private void untar(InputFile file, int depth) throws IOException {
    try (WholeTar tar = new WholeTar(new BufferedInputStream(file.bytes().open()));
        TemporaryFile copy = new TemporaryFile()) {
      for (TarArchiveEntry member = tar.nextFile(); member != null; member = tar.nextFile()) {
        // The holes of a sparse member are the only bytes that tar adds.
        budget.charge(member.isSparse() ? member.getRealSize() : 0);
        if (!isLitter(member.getName())) {
          Path onDisk;
          try {
            onDisk = copy.fill(tar);
          } catch (IOException e) {
            throw damaged(e);
          }
          String name = file.name() + "/" + Cells.clean(member.getName());
          unpack(new InputFile(name, false, copy::open), onDisk, depth + 1);
        }
      }
    }
  }

  private void unzip(InputFile file, Path onDisk, int depth) throws IOException {
    // Latin-1 accepts any member name; those marked as UTF-8 are still read as UTF-8.
    try (ZipFile zip = new ZipFile(onDisk.toFile(), StandardCharsets.ISO_8859_1)) {
      boolean office =
          zip.getEntry("[Content_Types].xml") != null || zip.getEntry("content.xml") != null;
      if (office && zip.stream().noneMatch(entry -> entry.getName().matches("xl/[^/]*\\.xml"))) {
        visitor.visit(file);
        return;
      }
      List<? extends ZipEntry> members =
          zip.stream()
              .filter(entry -> !entry.isDirectory() && (office || !isLitter(entry.getName())))
              .sorted(Comparator.comparing(ZipEntry::getName))
              .toList();
      budget.checkDeclared(members.stream().mapToDouble(ZipEntry::getSize).sum());
      for (ZipEntry member : members) {
        String name = file.name() + "/" + Cells.clean(member.getName());
        InputFile part = new InputFile(name, false, budget.metered(() -> verified(zip, member)));
        if (office) {
          Workbook.checkPart(part);
        } else {
          unpack(part, null, depth + 1);
        }
      }
      if (office) {
        Workbook.forEachSheet(file, onDisk, budget, visitor);
      }
    }
  }

  /** ZipFile does not check a member's checksum itself. */
  private static InputStream verified(ZipFile zip, ZipEntry member) throws IOException {
    return new CheckedInputStream(zip.getInputStream(member), new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        if (read < 0 && getChecksum().getValue() != member.getCrc()) {
          throw new ZipException("wrong checksum");
        }
        return read;
      }
    };
  }

  /** Returns an unpacker's complaint as the kind of fault that advises another download. */
  static IOException damaged(Exception cause) {
    return cause instanceof EOFException early ? early : new ZipException(cause.getMessage());
  }

  private static BadInputException unreadable(String name, @Nullable IOException cause) {
    String why;
    if (cause instanceof ZipException || cause instanceof EOFException) {
      why =
          "the archive is cut short, damaged or packed in an unusual way (%s). Download it again,"
                  .formatted(cause instanceof EOFException ? "it ends early" : cause.getMessage())
              + " or unpack it yourself.";
    } else {
      why = "cannot be read: " + (cause instanceof AccessDeniedException ? "access denied" : cause);
    }
    return new BadInputException(name + ": " + why);
  }
}
