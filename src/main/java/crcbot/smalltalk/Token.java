package crcbot.smalltalk;

/** The kinds of token. Position and text are on the {@link Scanner}, to spare an object each. */
enum Token {
  IDENTIFIER,
  KEYWORD,
  BINARY,
  NUMBER,
  STRING,
  SYMBOL,
  CHARACTER,
  ASSIGN,
  CARET,
  COLON,
  PERIOD,
  SEMICOLON,
  OPEN_PAREN,
  CLOSE_PAREN,
  OPEN_BRACKET,
  CLOSE_BRACKET,
  OPEN_BRACE,
  CLOSE_BRACE,
  OPEN_ARRAY,
  OPEN_BYTES,
  /** VAST's {@code ##(}. */
  OPEN_COMPILE_TIME,
  /** A character with no meaning outside a literal array. */
  UNKNOWN,
  END
}
