package crcbot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.codebase.Codebase;
import crcbot.source.SourceTree;
import crcbot.tonel.Header;
import crcbot.tonel.ReadResult;
import crcbot.tonel.TonelReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small projects in memory. */
public final class Projects {
  private Projects() {}

  /** A tree of these Tonel texts, each under the path that an image would export it to. */
  public static SourceTree tree(String... files) {
    Map<String, byte[]> byPath = new TreeMap<>();
    for (String text : files) {
      byte[] bytes = text.getBytes(UTF_8);
      Header header = ((ReadResult.Parsed) TonelReader.read("Any.class.st", bytes)).file().header();
      String folder =
          header.map().text("package").isEmpty() ? "Extras" : header.map().text("package");
      byPath.put(
          "src/"
              + folder
              + "/"
              + header.name()
              + "."
              + header.kind().name().toLowerCase(Locale.ROOT)
              + ".st",
          bytes);
    }
    return tree(byPath);
  }

  public static SourceTree tree(Map<String, byte[]> byPath) {
    return new SourceTree() {
      @Override
      public List<String> paths() {
        return byPath.keySet().stream().filter(path -> path.endsWith(".st")).sorted().toList();
      }

      @Override
      public List<String> markdownPaths() {
        return byPath.keySet().stream().filter(path -> path.endsWith(".md")).sorted().toList();
      }

      @Override
      public byte[] read(String path) throws IOException {
        if (!byPath.containsKey(path)) {
          throw new NoSuchFileException(path);
        }
        return byPath.get(path);
      }
    };
  }

  public static Codebase codebase(String... files) {
    try {
      return Codebase.read(tree(files));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A class of the package Shop. Each method is written as "selector [ body ]", or as "class
   * selector [ body ]" for the class side.
   */
  public static String tonel(String name, String superclass, String variables, String... methods) {
    String slots =
        Stream.of(variables.split(" "))
            .filter(each -> !each.isEmpty())
            .map(each -> "'" + each + "'")
            .collect(Collectors.joining(", "));
    StringBuilder text =
        new StringBuilder(
            "Class {\n\t#name : '%s',\n\t#superclass : '%s',\n\t#instVars : [ %s ],\n\t#package : 'Shop'\n}\n"
                .formatted(name, superclass, slots));
    for (String method : methods) {
      text.append("\n{ #category : 'api' }\n")
          .append(name)
          .append(
              method.startsWith("class ")
                  ? " class >> " + method.substring("class ".length())
                  : " >> " + method)
          .append('\n');
    }
    return text.toString();
  }

  /** The file with a class comment on top. */
  public static String commented(String comment, String file) {
    return "\"\n" + comment.replace("\"", "\"\"") + "\n\"\n" + file;
  }
}
