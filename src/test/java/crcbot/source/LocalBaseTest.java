package crcbot.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalBaseTest {
  @TempDir Path root;
  private Git git;

  @BeforeEach
  void branchFromMainAndLetMainMoveOn() throws Exception {
    git = Git.init().setDirectory(root.toFile()).setInitialBranch("main").call();
    commit("src/Same.st", "src/Edited.st", "src/Gone.st", "Top.st");
    git.branchCreate().setName("work").call();
    commit("src/OnlyOnMain.st");
    git.checkout().setName("work").call();
    commit("src/Committed.st");
  }

  @AfterEach
  void close() {
    git.close();
  }

  @Test
  void comparesTheWorkingFilesOfAFolderWithTheMergeBase() throws IOException {
    Path folder = root.resolve("src").toRealPath();
    Files.writeString(folder.resolve("Same.st"), "text\n");
    Files.writeString(folder.resolve("Edited.st"), "other\n");
    Files.move(folder.resolve("Gone.st"), folder.resolve("Untracked.st"));

    try (LocalBase base = LocalBase.open(folder, "main")) {
      assertThat(base.paths()).containsExactly("Edited.st", "Gone.st", "Same.st");
      assertThat(base.read("Edited.st")).asString(UTF_8).isEqualTo("text\n");
      assertThat(base.diffTo(FolderTree.of(folder)))
          .isEqualTo(
              new TreeDiff(Set.of("Committed.st", "Edited.st", "Untracked.st"), Set.of("Gone.st")));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "text, UTF-8, true, false",
    "text eol=crlf, UTF-8, true, false",
    "-text, UTF-8, true, true",
    "working-tree-encoding=UTF-16LE, UTF-16LE, false, false",
    "diff, UTF-16LE, false, true"
  })
  void attributesDecideAsTheyDoForGit(
      String attributes, Charset charset, boolean crlf, boolean touched) throws IOException {
    Files.writeString(root.resolve(".gitattributes"), "Top.st " + attributes);
    Files.writeString(root.resolve("Top.st"), crlf ? "text\r\n" : "text\n", charset);

    assertThat(sinceHead().changed()).isEqualTo(touched ? Set.of("Top.st") : Set.of());
  }

  @Test
  void ignoredFilesAndNestedRepositoriesAreNotTouched() throws Exception {
    Files.writeString(root.resolve(".gitignore"), "Scratch.st");
    Files.writeString(root.resolve("Scratch.st"), "text\n");
    Git.init().setDirectory(root.resolve("vendor").toFile()).call().close();
    Files.writeString(root.resolve("vendor/Theirs.st"), "text\n");

    assertThat(sinceHead()).isEqualTo(new TreeDiff(Set.of(), Set.of()));
  }

  @Test
  void whereGitFailsTheBytesAreCompared() throws IOException {
    Files.writeString(root.resolve(".git/index"), "damaged");
    Files.writeString(root.resolve("Top.st"), "text\r\n");
    Files.writeString(root.resolve("src/Edited.st"), "other\n");

    assertThat(sinceHead()).isEqualTo(new TreeDiff(Set.of("src/Edited.st"), Set.of()));
  }

  private TreeDiff sinceHead() throws IOException {
    try (LocalBase base = LocalBase.open(root.toRealPath(), "HEAD")) {
      return base.diffTo(FolderTree.of(root));
    }
  }

  @Test
  void aFolderThatTheBaseLacksIsAllNew() throws Exception {
    commit("fresh/A.st");
    Path folder = root.resolve("fresh").toRealPath();
    try (LocalBase base = LocalBase.open(folder, "main")) {
      assertThat(base.diffTo(FolderTree.of(folder)))
          .isEqualTo(new TreeDiff(Set.of("A.st"), Set.of()));
    }
  }

  @Test
  void saysWhyThereIsNoBase(@TempDir Path plain) throws Exception {
    assertThatThrownBy(() -> LocalBase.open(root, "mian"))
        .hasMessage("git knows no branch, tag or commit 'mian'");
    assertThatThrownBy(() -> LocalBase.open(root, "main^{tree}"))
        .hasMessage("'main^{tree}' does not name one commit");
    assertThatThrownBy(() -> LocalBase.open(plain, "main"))
        .hasMessageContaining("is not in a git repository");

    git.checkout().setOrphan(true).setName("apart").call();
    commit("New.st");
    assertThatThrownBy(() -> LocalBase.open(root, "main"))
        .hasMessageStartingWith("main and HEAD share no commit");
  }

  private void commit(String... paths) throws Exception {
    for (String path : paths) {
      Files.createDirectories(root.resolve(path).getParent());
      Files.writeString(root.resolve(path), "text\n");
    }
    git.add().addFilepattern(".").call();
    git.commit().setMessage(paths[0]).setSign(false).call();
  }
}
