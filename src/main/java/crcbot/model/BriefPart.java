package crcbot.model;

/** A titled piece of a brief. Its text comes from the repository, so it is untrusted. */
public record BriefPart(String title, Evidence evidence, String text) {
  /** What a part can prove. */
  public enum Evidence {
    /** Source, which the second pass may quote. */
    CODE,
    /** What people wrote, which tells why but may be out of date. */
    PROSE,
    /** Results of static analysis, which the second pass is not shown. */
    FACTS
  }
}
