package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.io.Phrases;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads $PhysicalNames. */
final class PhysicalNamesReader {
  /** Version 2.0 states no dimension, and some later files -1. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?:(?:(?<dimension>[0-3])|-1)\\s+)?-?(?<tag>[0-9]{1,10})"
              + "(?:\\s*[\"\\u201C](?<quoted>.*)[\"\\u201D](?<rest>.*)|\\s+[\"\\u201C]?(?<bare>.*))?",
          Pattern.DOTALL);

  private PhysicalNamesReader() {}

  static void read(MshInput file, ParsedSections parsed, Report report) {
    List<String> followed = new ArrayList<>();
    for (long left = file.numberLine(); left > 0; left--) {
      String line = file.requiredLine();
      Matcher entry = ENTRY.matcher(line);
      if (!entry.matches()
          || Long.parseLong(entry.group("tag")) > Integer.MAX_VALUE
          || (entry.group("dimension") == null && entry.group("quoted") == null)) {
        throw file.lineFault(
            "expected a dimension, a tag and a name in quotes, but found " + MshInput.quoted(line));
      }
      String name = Objects.requireNonNullElse(entry.group("bare"), "");
      if (entry.group("quoted") != null) {
        name = entry.group("quoted");
        if (!entry.group("rest").isEmpty()) {
          followed.add(name);
        }
      }
      int tag = Integer.parseInt(entry.group("tag"));
      if (entry.group("dimension") == null) {
        parsed.namesOfAnyDimension.put(tag, name);
      } else {
        parsed.physicalNames.put(Entity.key(Integer.parseInt(entry.group("dimension")), tag), name);
      }
    }
    if (!followed.isEmpty()) {
      report.add(
          NoteCode.FLAW_TOLERATED,
          "$PhysicalNames: the text behind the closing quote of "
              + Phrases.list(followed)
              + " is ignored");
    }
  }
}
