package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A JSON text by the paths of its keys, such as {@code zones[].name}.
 *
 * @param values the texts and numbers at each path, in their order
 * @param types a line with the path and the type, for each array, text and number
 */
record JsonLeaves(Map<String, List<String>> values, Set<String> types) {
  static JsonLeaves parse(String text) throws IOException {
    JsonLeaves leaves = new JsonLeaves(new LinkedHashMap<>(), new HashSet<>());
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.nextToken();
      leaves.add("", parser);
      assertThat(parser.nextToken()).as("what follows the object").isNull();
    }
    return leaves;
  }

  List<String> at(String path) {
    return values.getOrDefault(path, List.of());
  }

  private void add(String path, JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        add(path.isEmpty() ? key : path + "." + key, parser);
      }
    } else if (token == JsonToken.START_ARRAY) {
      types.add(path + " array");
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        add(path + "[]", parser);
      }
    } else {
      types.add(path + " " + type(token));
      values.computeIfAbsent(path, key -> new ArrayList<>()).add(parser.getText());
    }
  }

  private static String type(JsonToken token) {
    return switch (token) {
      case VALUE_STRING -> "text";
      case VALUE_NUMBER_INT -> "integer";
      case VALUE_NUMBER_FLOAT -> "real";
      default -> token.name();
    };
  }
}
