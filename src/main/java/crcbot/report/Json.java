package crcbot.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes JSON with Jackson's generator, which starts far faster than its object mapper. */
final class Json {
  private final JsonGenerator generator;

  private Json(JsonGenerator generator) {
    this.generator = generator;
  }

  /** Writes the fields of one object. */
  @FunctionalInterface
  interface Fields {
    void write(Json json) throws IOException;
  }

  /** Writes the fields of the object for one element. */
  @FunctionalInterface
  interface ElementFields<T> {
    void write(Json json, T element) throws IOException;
  }

  static String document(Fields fields) {
    StringWriter text = new StringWriter();
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
      generator.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      generator.writeStartObject();
      fields.write(new Json(generator));
      generator.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // A runner takes ##[ anywhere in a log line as a command. It can only stand in a string.
    return text.append('\n').toString().replace("##[", "##\\u005B");
  }

  Json put(String name, @Nullable String value) throws IOException {
    generator.writeStringField(name, value);
    return this;
  }

  Json put(String name, int value) throws IOException {
    generator.writeNumberField(name, value);
    return this;
  }

  Json put(String name, double value) throws IOException {
    generator.writeNumberField(name, value);
    return this;
  }

  Json put(String name, boolean value) throws IOException {
    generator.writeBooleanField(name, value);
    return this;
  }

  Json strings(String name, List<String> values) throws IOException {
    generator.writeArrayFieldStart(name);
    for (String value : values) {
      generator.writeString(value);
    }
    generator.writeEndArray();
    return this;
  }

  Json object(String name, Fields fields) throws IOException {
    generator.writeObjectFieldStart(name);
    fields.write(this);
    generator.writeEndObject();
    return this;
  }

  <T> Json array(String name, List<T> elements, ElementFields<T> fields) throws IOException {
    generator.writeArrayFieldStart(name);
    for (T element : elements) {
      generator.writeStartObject();
      fields.write(this, element);
      generator.writeEndObject();
    }
    generator.writeEndArray();
    return this;
  }
}
