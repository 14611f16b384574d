package crcbot.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.codebase.ClassInfo;
import crcbot.codebase.Codebase;
import crcbot.source.SourceTree;
import crcbot.tonel.DefinitionKind;
import crcbot.tonel.Lines;
import crcbot.tonel.TonelFile;
import crcbot.triage.ClassComment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a project's people wrote about a class outside its file. Thread-safe. */
final class ProjectProse {
  private static final int MAX_DOCUMENTS = 500;
  private static final int MAX_DOCUMENT_BYTES = 256 * 1024;
  private static final int MAX_PARAGRAPH = 800;

  /** Hidden and installed files, history, and files that instruct coding agents. */
  private static final Pattern UNWANTED =
      Pattern.compile(
          "(?i)(^|/)(\\.|node_modules/|(change|release)[^/]*$|(agents|claude|gemini|skill)[^/]*$)");

  /** The comments that Pharo gives a new manifest class. */
  private static final Pattern DEFAULT_MANIFEST =
      Pattern.compile("Please describe the package using|I store metadata for this package");

  private final Codebase codebase;
  private @Nullable Map<String, String> documents;

  ProjectProse(Codebase codebase) {
    this.codebase = codebase;
  }

  /** Pharo keeps a package's comment on its manifest class, and other dialects in package.st. */
  String packageComment(ClassInfo subject) {
    String manifest = "Manifest" + subject.packageName().replaceAll("[^\\p{L}\\p{N}]", "");
    String comment = codebase.find(manifest).map(ClassInfo::comment).orElse("");
    if (!comment.isBlank() && !DEFAULT_MANIFEST.matcher(comment).find()) {
      return ClassComment.of(comment).ownWords();
    }
    for (TonelFile file : codebase.files().tonelFiles()) {
      if (file.header().kind() == DefinitionKind.PACKAGE
          && file.header().name().equals(subject.packageName())) {
        return ClassComment.of(file.comment()).ownWords();
      }
    }
    return "";
  }

  /** The paragraphs of Markdown files that name the class, each after its file's path. */
  List<String> paragraphsOn(ClassInfo subject) {
    Pattern name = Excerpts.word(subject.name());
    List<String> found = new ArrayList<>();
    for (Map.Entry<String, String> document : documents().entrySet()) {
      if (!document.getValue().contains(subject.name())) {
        continue;
      }
      String heading = "";
      for (String paragraph : document.getValue().split("\n\\h*+\n")) {
        String text = (heading + paragraph).strip();
        // A heading that names the class introduces the paragraph below it.
        boolean isHeading = paragraph.strip().matches("#++ [^\n]*+");
        heading = isHeading ? paragraph + "\n" : "";
        if (!isHeading && name.matcher(text).find()) {
          found.add(document.getKey() + ":\n" + shortened(text, name));
        }
      }
    }
    return found;
  }

  /** Of a long list or table, only the lines that name the class. */
  private static String shortened(String paragraph, Pattern name) {
    if (paragraph.length() <= MAX_PARAGRAPH) {
      return paragraph;
    }
    List<String> lines = paragraph.lines().filter(name.asPredicate()).toList();
    return Excerpts.clip(String.join("\n[...]\n", lines), MAX_PARAGRAPH);
  }

  /** Read on first use, those nearest to the root first. */
  private synchronized Map<String, String> documents() {
    if (documents != null) {
      return documents;
    }
    SourceTree tree = codebase.files().tree();
    List<String> paths = new ArrayList<>(tree.markdownPaths());
    paths.removeIf(UNWANTED.asPredicate());
    paths.sort(Comparator.comparingInt(path -> path.split("/", -1).length));
    Map<String, String> read = new LinkedHashMap<>();
    for (String path : paths.subList(0, Math.min(paths.size(), MAX_DOCUMENTS))) {
      try {
        byte[] bytes = tree.read(path);
        if (bytes.length <= MAX_DOCUMENT_BYTES) {
          read.put(path, Lines.normalize(new String(bytes, UTF_8)));
        }
      } catch (IOException unreadable) {
        // A document is only a hint, so the brief does without it.
      }
    }
    documents = read;
    return read;
  }
}
