package crcbot.source;

/** One step in a project's history. Each tree holds at least its side of the files that differ. */
public record Revision(SourceTree before, SourceTree after, TreeDiff diff) {}
