version: 2
updates:
  - package-ecosystem: maven
    directory: /
    schedule:
      interval: weekly
    groups:
      minor-and-patch:
        update-types: [minor, patch]
    ignore:
      # jqwik 1.9 runs on the platform of JUnit 5.
      - dependency-name: org.junit:junit-bom
        update-types: ["version-update:semver-major"]
      # Later releases of these need Java 21 to run.
      - dependency-name: com.google.errorprone:error_prone_core
        versions: [">= 2.43"]
      - dependency-name: com.puppycrawl.tools:checkstyle
        versions: [">= 13"]
  - package-ecosystem: npm
    directories: [/copilot, /.ci/claude]
    schedule:
      interval: monthly
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
