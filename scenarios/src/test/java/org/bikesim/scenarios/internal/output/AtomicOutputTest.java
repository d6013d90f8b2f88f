package org.bikesim.scenarios.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.Refusals.assertRefused;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicOutputTest {
  @TempDir Path scratch;

  @Test
  void aFolderAppearsOnlyWhenItIsWhole() {
    Path folder = scratch.resolve("new/city");
    AtomicOutput.folder(
        folder,
        staging -> {
          Files.writeString(staging.resolve("a"), "text");
          assertThat(scratch.resolve("new")).doesNotExist();
        });
    assertThat(folder.resolve("a")).hasContent("text");
    assertThat(scratch.toFile().list()).containsExactly("new");
  }

  @Test
  void aFailureLeavesNoFolderBehind() {
    AtomicOutput.Content<Path> failing =
        staging -> {
          Files.writeString(staging.resolve("a"), "half");
          throw new IOException("No space left on device");
        };
    assertRefused(
        () -> AtomicOutput.folder(scratch.resolve("new/city"), failing), "city", "No space left");
    assertRefused(() -> AtomicOutput.folder(scratch, failing), "No space left");
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void anEmptyFolderIsFilledAndAUsedOneIsLeftAlone() {
    AtomicOutput.folder(scratch, staging -> Files.writeString(staging.resolve("a"), "first"));
    assertRefused(
        () ->
            AtomicOutput.folder(
                scratch, staging -> Files.writeString(staging.resolve("a"), "second")),
        "not empty");
    assertThat(scratch.toFile().list()).containsExactly("a");
    assertThat(scratch.resolve("a")).hasContent("first");
  }

  @Test
  void aFolderThatAnotherWriterFillsMeanwhileIsLeftAlone() {
    Path folder = scratch.resolve("city");
    AtomicOutput.Content<Path> rival = staging -> Files.writeString(staging.resolve("a"), "rival");
    assertRefused(
        () -> AtomicOutput.folder(folder, staging -> AtomicOutput.folder(folder, rival)),
        "not empty");
    assertThat(folder.resolve("a")).hasContent("rival");
    assertThat(scratch.toFile().list()).containsExactly("city");
  }

  @Test
  void aFileIsReplacedWholeOrNotAtAll() {
    Path file = scratch.resolve("a.txt");
    AtomicOutput.file(file, writer -> writer.write("old"));
    AtomicOutput.Content<Writer> failing =
        writer -> {
          writer.append("half").flush();
          throw new IOException("No space left on device");
        };
    assertRefused(() -> AtomicOutput.file(file, failing), "a.txt", "No space left");
    assertThat(file).hasContent("old");
    AtomicOutput.file(file, writer -> writer.write("new"));
    assertThat(file).hasContent("new");
    assertThat(scratch.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void whatIsInTheWayIsNamed() throws IOException {
    Path file = Files.writeString(scratch.resolve("a"), "text");
    assertRefused(() -> AtomicOutput.checkFolder(file), "is not a folder");
    assertRefused(() -> AtomicOutput.checkFolder(file.resolve("b")), file + " is not a folder");
    assertRefused(() -> AtomicOutput.checkFile(scratch), "it is a folder");
  }
}
