package crcbot.smalltalk;

/** What a literal constant is. */
public enum LiteralKind {
  NUMBER,
  STRING,
  SYMBOL,
  CHARACTER,
  BOOLEAN,
  NIL,
  BYTE_ARRAY
}
