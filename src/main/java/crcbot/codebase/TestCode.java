package crcbot.codebase;

import crcbot.tonel.Method;

/** Tells test code by its package, so that fixtures and mocks do not decide a product's types. */
public final class TestCode {
  private TestCode() {}

  public static boolean isTestPackage(String name) {
    return name.endsWith("Test")
        || name.endsWith("Tests")
        || name.contains("Test-")
        || name.contains("Tests-");
  }

  public static boolean holds(Method method) {
    return isTestPackage(ClassInfo.folderOf(method.path()));
  }
}
