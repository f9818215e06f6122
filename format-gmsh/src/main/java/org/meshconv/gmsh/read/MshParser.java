package org.meshconv.gmsh.read;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Field;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;

/** Walks through the sections of a .msh file, and hands each to its reader. */
final class MshParser {
  /** Sections that say nothing of the mesh, so that skipping them loses nothing. */
  private static final List<String> WITHOUT_CONTENT =
      List.of("$Comments", "$Comment", "$GhostElements", "$MeshFormat");

  private final MshInput file;
  private final MshHeader header;
  private final Context context;
  private final ParsedSections parsed = new ParsedSections();
  private final TextNumbers text;
  private final FieldReader fields;

  private MshParser(MshInput file, MshHeader header, Context context) {
    this.file = file;
    this.header = header;
    this.context = context;
    text = new TextNumbers(file, context);
    fields = new FieldReader(parsed, file, context);
  }

  /** Reads a whole file from its start. */
  static Mesh parse(MshInput file, Context context) {
    return new MshParser(file, MshHeader.read(file), context).readSections();
  }

  private Mesh readSections() {
    Set<String> skipped = new TreeSet<>(header.skipped());
    for (String line = file.line(); line != null; line = file.line()) {
      if (line.startsWith("$") && !line.startsWith("$End")) {
        file.enter(line);
        if (readSection(line)) {
          file.endSection();
        } else {
          skipped.add(line);
          file.skipSection(line);
        }
      }
    }
    if (parsed.points == null || !parsed.hasElements) {
      throw new BadInputException(
          "has no "
              + (parsed.points == null ? "$Nodes" : "$Elements")
              + " section; it is truncated, or was saved before meshing");
    }
    skipped.removeAll(WITHOUT_CONTENT);
    if (!skipped.isEmpty()) {
      context.report().add(NoteCode.CONTENT_DROPPED, "the sections " + Phrases.list(skipped));
    }
    return MeshAssembler.assemble(parsed, fields.fields(), context.report());
  }

  /** Reads a section's content, or returns false if it is not one that is read. */
  private boolean readSection(String name) {
    switch (name) {
      case "$PhysicalNames" -> readPhysicalNames();
      case "$Nodes", "$ParametricNodes" -> readNodes(name.equals("$ParametricNodes"));
      case "$Elements" -> readElements();
      case "$Entities", "$PartitionedEntities" -> {
        if (isVersion2()) {
          return false;
        }
        readEntities(name.equals("$PartitionedEntities"));
      }
      case "$Periodic" -> {
        // In version 2 this section is text, even in a binary file.
        NumberStream numbers = isVersion2() ? text.restart() : numbers();
        new PeriodicReader(parsed, numbers, header.version()).read();
      }
      case "$NodeData", "$ElementData" -> {
        if (!context.wants(Feature.FIELDS)) {
          return false;
        }
        fields.read(
            name.equals("$NodeData") ? Field.Location.NODE : Field.Location.ELEMENT, this::numbers);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void readNodes(boolean parametric) {
    requireFirst(parsed.points == null);
    NumberStream numbers = numbers();
    if (isVersion2()) {
      new Version2Reader(parsed, numbers, context).readNodes(parametric);
    } else {
      new Version4Reader(parsed, numbers, header.version(), context).readNodes();
    }
    numbers.finish();
  }

  private void readElements() {
    requireFirst(!parsed.hasElements);
    NumberStream numbers = numbers();
    if (isVersion2()) {
      new Version2Reader(parsed, numbers, context).readElements();
    } else {
      new Version4Reader(parsed, numbers, header.version(), context).readElements();
    }
    parsed.hasElements = true;
    numbers.finish();
  }

  private void readEntities(boolean partitioned) {
    if (parsed.hasElements) {
      throw file.lineFault("the section must come before $Elements");
    }
    NumberStream numbers = numbers();
    new Version4Reader(parsed, numbers, header.version(), context).readEntities(partitioned);
    numbers.finish();
  }

  private void readPhysicalNames() {
    Pattern form = Pattern.compile("([0-3])\\s+-?([0-9]{1,10})(?:\\s+(.*))?", Pattern.DOTALL);
    for (long left = file.numberLine(); left > 0; left--) {
      String line = file.requiredLine();
      Matcher entry = form.matcher(line);
      if (!entry.matches() || Long.parseLong(entry.group(2)) > Integer.MAX_VALUE) {
        throw file.lineFault(
            "expected a dimension, a tag and a name in quotes, but found " + MshInput.quoted(line));
      }
      String name =
          Objects.requireNonNullElse(entry.group(3), "").replaceAll("^[\"\u201C]|[\"\u201D]$", "");
      parsed.physicalNames.put(
          Entity.key(Integer.parseInt(entry.group(1)), Integer.parseInt(entry.group(2))), name);
    }
  }

  private void requireFirst(boolean first) {
    if (!first) {
      throw file.lineFault("the section stands twice; merge the parts with Gmsh first");
    }
  }

  private boolean isVersion2() {
    return header.version() == MshVersion.V2;
  }

  /** Returns the numbers from the file's position on. */
  private NumberStream numbers() {
    return header.binary() ? new BinaryNumbers(file, header.sizeBytes()) : text.restart();
  }
}
