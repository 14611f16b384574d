package crcbot.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTreeTest {
  private static final byte[] OLD = "old".getBytes(UTF_8);
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path root;
  @TempDir Path outside;

  @Test
  void listsSmalltalkFilesInOrderButNotThoseOfGitOrAnImage() throws IOException {
    for (String path :
        List.of(
            "b/B.st",
            "a b/A.class.st",
            "README.md",
            ".git/X.st",
            "pharo-local/Y.st",
            "c.st/Z.txt")) {
      save(path);
    }
    FolderTree tree = FolderTree.of(root);

    assertThat(tree.paths()).containsExactly("a b/A.class.st", "b/B.st");
    assertThat(tree.read("README.md")).isEqualTo(OLD);
    assertThat(FolderTree.of(root.resolve("b/B.st")).paths()).containsExactly("B.st");
  }

  @Test
  void noLinkOrPathLeadsOutOfTheTree() throws IOException {
    Path secret = Files.write(outside.resolve("S.st"), OLD);
    Files.createSymbolicLink(root.resolve("L.st"), secret);
    Files.createSymbolicLink(root.resolve("linked"), outside);
    Files.createSymbolicLink(root.resolve("loop"), root);
    FolderTree tree = FolderTree.of(root);

    assertThat(tree.paths()).isEmpty();
    for (String path :
        List.of("L.st", "linked/S.st", root.relativize(secret).toString(), secret.toString())) {
      assertThatThrownBy(() -> tree.read(path)).isInstanceOf(NoSuchFileException.class);
      assertThatThrownBy(() -> tree.replace(path, OLD, NEW))
          .isInstanceOf(NoSuchFileException.class);
    }
    assertThat(secret).hasBinaryContent(OLD);
  }

  @Test
  void aFolderThatBecameALinkIsNotWrittenThrough() throws IOException {
    save("p/A.st");
    FolderTree tree = FolderTree.of(root);
    Files.move(root.resolve("p"), outside.resolve("p"));
    Files.createSymbolicLink(root.resolve("p"), outside.resolve("p"));

    assertThatThrownBy(() -> tree.replace("p/A.st", OLD, NEW))
        .isInstanceOf(NoSuchFileException.class);
    assertThat(outside.resolve("p/A.st")).hasBinaryContent(OLD);
  }

  @Test
  void aFilePastTheSizeLimitIsNotRead() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(save("A.st").toFile(), "rw")) {
      file.setLength(SourceTree.MAX_FILE_BYTES);
      assertThat(FolderTree.of(root).read("A.st")).hasSize(SourceTree.MAX_FILE_BYTES);
      file.setLength(SourceTree.MAX_FILE_BYTES + 1);
      assertThatThrownBy(() -> FolderTree.of(root).read("A.st"))
          .hasMessage("the file has 8388609 bytes; the limit is 8 MiB");
    }
  }

  @Test
  void replacingKeepsPermissionsAndLeavesNothingBehind() throws IOException {
    Path file = save("A.st");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    FolderTree.of(root).replace("A.st", OLD, NEW);

    assertThat(file).hasBinaryContent(NEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
    assertThat(root.toFile().list()).containsExactly("A.st");
  }

  @Test
  void anEditMadeMeanwhileIsNotOverwritten() throws IOException {
    Path file = save("A.st");
    FolderTree tree = FolderTree.of(root);
    Files.writeString(file, "edited");

    assertThatThrownBy(() -> tree.replace("A.st", OLD, NEW))
        .hasMessage("the file changed since it was read");
    assertThat(file).hasContent("edited");
  }

  @Test
  void aReaderNeverSeesAHalfWrittenFile() throws IOException {
    Path file = save("A.st");
    try (InputStream openedBefore = Files.newInputStream(file)) {
      AtomicFiles.write(file, NEW);
      assertThat(openedBefore).hasBinaryContent(OLD);
    }
  }

  @Test
  void aFailedWriteLeavesNoTemporaryFile() throws IOException {
    save("folder/A.st");
    assertThatThrownBy(() -> AtomicFiles.write(root.resolve("folder"), NEW))
        .isInstanceOf(IOException.class);
    assertThat(root.toFile().list()).containsExactly("folder");
  }

  private Path save(String path) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    return Files.write(root.resolve(path), OLD);
  }
}
