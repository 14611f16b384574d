package crcbot.cli;

import crcbot.writer.CardWriter;
import crcbot.writer.StaticWriter;

/** Chooses the writer of a run. */
final class WriterOptions {
  CardWriter.Factory writers(Terminal terminal) {
    return StaticWriter::new;
  }
}
