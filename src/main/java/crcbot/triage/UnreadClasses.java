package crcbot.triage;

import crcbot.codebase.Codebase;
import crcbot.codebase.TestCode;
import crcbot.settings.Settings;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts the classes that could not be read, less those whose path shows them to be skipped. */
public final class UnreadClasses {
  /** The package and the class, in FileTree's layout or in Tonel's. */
  private static final Pattern CLASS_PATH =
      Pattern.compile(
          "(?:^|/)(?:([^/]+?)(?:\\.package)?/)?([^/.]++)\\.(?:class|trait)(?:/|\\.st$)");

  private static final Pattern TEST_FOLDER =
      Pattern.compile("(?i)(^|[/_-])(tests?|fixtures?|test-?data|test-?resources)/");

  private UnreadClasses() {}

  public static int count(Codebase codebase, Settings settings) {
    Set<String> names = new HashSet<>();
    for (String path : codebase.files().unreadPaths()) {
      Matcher match = CLASS_PATH.matcher(path);
      if (!match.find()) {
        continue;
      }
      String packageName = match.group(1) == null ? "" : match.group(1);
      String name = match.group(2);
      boolean isTest =
          TestCode.isTestPackage(packageName)
              || ClassPurpose.isTestName(name)
              || TEST_FOLDER.matcher(path).find();
      if ((settings.includeTests() || !isTest)
          && !name.matches("(BaselineOf|ConfigurationOf|Manifest).+")
          && !settings.exclude().covers(path, packageName, name)
          && codebase.find(name).isEmpty()) {
        names.add(name);
      }
    }
    return names.size();
  }
}
