package crcbot.github;

import java.util.LinkedHashMap;
import java.util.Map;

/** Tonel files for tests. More methods give a higher score. */
public final class Sources {
  private Sources() {}

  public static String path(String name) {
    return "src/Shop/" + name + ".class.st";
  }

  /** A class with no comment. Line 4 holds its variable, and line 5 its category. */
  public static String source(String name, int methods) {
    StringBuilder text =
        new StringBuilder(
            """
            Class {
            \t#name : '%s',
            \t#superclass : 'Object',
            \t#instVars : [ 'total' ],
            \t#category : 'Shop'
            }
            """
                .formatted(name));
    for (int i = 1; i <= methods; i++) {
      text.append(method(name, "step" + i + name, i));
    }
    return text.toString();
  }

  public static String method(String name, String selector, int answer) {
    return "\n{ #category : 'running' }\n%s >> %s [\n\t^ total + %d\n]\n"
        .formatted(name, selector, answer);
  }

  /** The source with one more method, far from line 1. */
  public static String grown(String name, String source) {
    return source + method(name, "extra" + source.length(), 0);
  }

  public static String commented(String comment, String source) {
    return "\"\n" + comment.replace("\"", "\"\"") + "\n\"\n" + source;
  }

  /** Classes with no comment, the first with the highest score. */
  public static Map<String, String> classes(String... names) {
    Map<String, String> files = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      files.put(path(names[i]), source(names[i], 5 + names.length - i));
    }
    return files;
  }

  public static Map<String, String> file(String name, String source) {
    return Map.of(path(name), source);
  }
}
