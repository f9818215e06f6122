package org.meshconv.convert.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.model.Vector;
import org.meshconv.spi.Summary;

/** Writes maps, lists, texts, numbers, vectors and boundaries as JSON. */
final class Json {
  private Json() {}

  /** Returns an object from its keys and values in turn. */
  static Map<String, Object> object(Object... entries) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int at = 0; at < entries.length; at += 2) {
      object.put((String) entries[at], entries[at + 1]);
    }
    return object;
  }

  static String text(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> object) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> list) {
      out.writeStartArray();
      for (Object each : list) {
        write(each, out);
      }
      out.writeEndArray();
    } else if (value instanceof Vector vector) {
      write(List.of(vector.x(), vector.y(), vector.z()), out);
    } else if (value instanceof Summary.Boundary boundary) {
      write(
          object("name", boundary.name(), "sides", boundary.sides(), "type", boundary.type()), out);
    } else {
      out.writeObject(value);
    }
  }
}
