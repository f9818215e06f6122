package org.meshconv.gambit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Names;
import org.meshconv.io.TextLines;
import org.meshconv.io.WordReader;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Reads the sections of a Gambit neutral file. */
final class NeutralFile {
  private static final String END = "ENDOFSECTION";
  private static final List<Shape> SHAPES =
      List.of(
          Shape.LINE,
          Shape.QUADRILATERAL,
          Shape.TRIANGLE,
          Shape.HEXAHEDRON,
          Shape.PRISM,
          Shape.TETRAHEDRON,
          Shape.PYRAMID);

  /**
   * The model's side for each of a brick's faces. All other shapes number theirs as the model does.
   */
  private static final int[] BRICK_SIDES = {1, 2, 3, 4, 0, 5};

  private static final Pattern CONDITION =
      Pattern.compile("(.*?)\\s*([01])\\s+([0-9]+)\\s+([0-9]+)((?:\\s+-?[0-9]+){0,5})");

  private final WordReader words;
  private final long size;
  private final Context context;
  private final TupleIndex nodeTags = new TupleIndex(1);
  private final TupleIndex elementTags = new TupleIndex(1);
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private int[] counts = new int[0];
  private @Nullable Points points;
  private @Nullable UnstructuredZone zone;

  NeutralFile(WordReader words, long size, Context context) {
    this.words = words;
    this.size = size;
    this.context = context;
  }

  Mesh read() throws IOException {
    int[] found = new int[2];
    for (String line = words.line(); line != null; line = words.line()) {
      String title = line.strip().toUpperCase(Locale.ROOT).replaceAll("\\s+", " ");
      if (title.startsWith("CONTROL INFO")) {
        header();
      } else if (title.startsWith("NODAL COORDINATES") && counts.length > 0 && points == null) {
        nodes();
      } else if (title.startsWith("ELEMENTS/CELLS") && points != null && zone == null) {
        zone = elements(points);
      } else if (title.startsWith("ELEMENT GROUP") && zone != null) {
        group();
        found[0]++;
      } else if (title.startsWith("BOUNDARY CONDITIONS") && zone != null) {
        boundary(zone);
        found[1]++;
      } else if (!title.isEmpty() && !title.startsWith("/")) {
        skip(title);
      }
    }
    if (zone == null || found[0] < counts[2] || found[1] < counts[3]) {
      throw new BadInputException(
          "is truncated: it lacks "
              + (zone == null
                  ? "its nodes or elements"
                  : "some of the "
                      + counts[2]
                      + " groups and "
                      + counts[3]
                      + " boundaries that it announces"));
    }
    return new Mesh(List.of(zone), List.copyOf(groups.values()), List.of(), List.of(), List.of());
  }

  private void skip(String title) throws IOException {
    if (title.startsWith("NODAL") || title.startsWith("ELEMENT") || title.startsWith("BOUNDARY")) {
      throw words.fault(
          "the section " + TextLines.quoted(title) + " stands twice, or before one that it needs");
    }
    context.report().add(NoteCode.CONTENT_DROPPED, "the section " + TextLines.quoted(title));
    String line = title;
    while (!line.strip().equalsIgnoreCase(END)) {
      line = words.requiredLine();
    }
  }

  private void header() throws IOException {
    String line = words.requiredLine();
    while (!line.toUpperCase(Locale.ROOT).contains("NUMNP")) {
      line = words.requiredLine();
    }
    counts = new int[6];
    for (int at = 0; at < counts.length; at++) {
      counts[at] = count(words.word());
    }
    if (counts[4] != 2 && counts[4] != 3) {
      throw words.fault("NDFCD is " + counts[4] + ", not 2 or 3");
    }
    end();
  }

  private int count(String word) {
    int count = words.whole(word);
    if (count < 0 || count > Math.min(size / 2, Points.MAX_COUNT)) {
      throw words.fault(
          "it claims " + count + " entries, which a file of " + size + " bytes cannot hold");
    }
    return count;
  }

  private void end() throws IOException {
    String word = words.word();
    if (!word.equalsIgnoreCase(END)) {
      throw words.fault(
          "expected "
              + END
              + " after all that the section announces, but found "
              + TextLines.quoted(word));
    }
  }

  private void nodes() throws IOException {
    double[] xyz = new double[3 * counts[0]];
    for (int node = 0; node < counts[0]; node++) {
      tag(nodeTags, words.whole(), "node");
      new Vector(
              words.real(),
              words.real(),
              counts[4] == 3 || words.hasWordInLine() ? words.real() : 0)
          .store(xyz, node);
    }
    end();
    points = Points.adopt(xyz);
  }

  private void tag(TupleIndex tags, int tag, String what) {
    int count = tags.size();
    if (tags.add(new int[] {tag}) != count) {
      throw words.fault(what + " " + tag + " stands twice");
    }
  }

  private int find(TupleIndex tags, String what) throws IOException {
    int tag = words.whole();
    int place = tags.find(new int[] {tag});
    if (place < 0) {
      throw words.fault("there is no " + what + " " + tag);
    }
    return place;
  }

  private UnstructuredZone elements(Points nodes) throws IOException {
    Map<ElementType, IntList> lists = new LinkedHashMap<>();
    Map<ElementType, IntList> tags = new HashMap<>();
    Map<Integer, NodeOrder> orders = new HashMap<>();
    for (int element = 0; element < counts[1]; element++) {
      if (element % Workers.GRAIN == 0) {
        context.progress("reading elements", (double) element / counts[1]);
      }
      int tag = words.whole();
      int code = words.whole();
      int count = words.whole();
      NodeOrder order =
          orders.computeIfAbsent(
              code < 1 || code > SHAPES.size() || count < 0 || count > 99 ? 0 : 100 * code + count,
              unused -> order(code, count));
      int[] own = new int[count];
      for (int node = 0; node < count; node++) {
        own[order.modelNode(node)] = find(nodeTags, "node");
      }
      lists.computeIfAbsent(order.type(), unused -> new IntList()).addAll(own, 0, count);
      tags.computeIfAbsent(order.type(), unused -> new IntList()).add(tag);
    }
    end();
    lists.forEach(
        (type, list) -> {
          int[] own = Objects.requireNonNull(tags.get(type)).toArray();
          Arrays.stream(own).forEach(tag -> tag(elementTags, tag, "element"));
          blocks.add(
              new ElementBlock(
                  "",
                  type,
                  list.drain(),
                  Numbering.adopt(Arrays.stream(own).asLongStream().toArray())));
        });
    return new UnstructuredZone("Zone", nodes, blocks);
  }

  /** Solids list their nodes as the model does; surfaces run around their rim, then the middle. */
  private NodeOrder order(int code, int count) {
    for (int variant = 0; variant < 3 && code >= 1 && code <= SHAPES.size(); variant++) {
      ElementType type =
          ElementType.of(
              SHAPES.get(code - 1),
              variant == 0 ? 1 : 2,
              variant == 1 ? ElementType.Fill.EDGES : ElementType.Fill.COMPLETE);
      if (type.nodeCount() == count) {
        IntStream rim =
            Arrays.stream(type.shape().edges())
                .flatMapToInt(
                    edge ->
                        IntStream.range(0, type.order())
                            .map(step -> type.nodeAt(edge[0], edge[1], step, edge[1], 0)));
        IntStream all = IntStream.range(0, count);
        return NodeOrder.of(
            type,
            (type.shape().dimension() == 2 ? IntStream.concat(rim, all).distinct() : all)
                .mapToObj(type::position)
                .toList());
      }
    }
    throw words.fault(
        "an element of type " + code + " with " + count + " nodes is not one that meshconv reads");
  }

  private void group() throws IOException {
    String line = words.requiredLine();
    Matcher header =
        Pattern.compile(
                "(?i)GROUP:\\s*(\\S+)\\s*ELEMENTS:\\s*(\\S+)\\s*MATERIAL:\\s*\\S+\\s*NFLAGS:\\s*(\\S+)")
            .matcher(line.strip());
    if (!header.matches()) {
      throw words.fault(
          "expected GROUP:, ELEMENTS:, MATERIAL: and NFLAGS:, but found "
              + TextLines.quoted(line.strip()));
    }
    int number = words.whole(header.group(1));
    int count = count(header.group(2));
    int flags = count(header.group(3));
    String name = words.requiredLine().strip();
    for (int flag = 0; flag < flags; flag++) {
      words.word();
    }
    IntList members = new IntList();
    for (int member = 0; member < count; member++) {
      members.add(find(elementTags, "element"));
    }
    end();
    add(
        Group.of(
            name.isEmpty() ? "group_" + number : name,
            number,
            List.of(new Selection.Elements(0, members.drain()))));
  }

  private void boundary(UnstructuredZone cells) throws IOException {
    String line = words.requiredLine().stripTrailing();
    // The name has 32 columns, and may itself end in digits; some writers ignore the columns.
    Matcher header = CONDITION.matcher(line.length() > 200 ? "" : line);
    boolean inColumns =
        line.length() > 33
            && line.length() <= 200
            && line.charAt(32) == ' '
            && header.region(32, line.length()).matches()
            && header.group(1).isBlank();
    if (!inColumns && !header.reset().matches()) {
      throw words.fault(
          "expected a name, 0 or 1, and two counts, but found " + TextLines.quoted(line.strip()));
    }
    String name = (inColumns ? line.substring(0, 32) : header.group(1)).strip();
    boolean bySides = header.group(2).equals("1");
    int values = count(header.group(4));
    IntList members = new IntList();
    IntList sides = new IntList();
    for (int left = count(header.group(3)); left > 0; left--) {
      members.add(bySides ? find(elementTags, "element") : find(nodeTags, "node"));
      if (bySides) {
        words.whole();
        sides.add(side(cells, members.get(members.size() - 1), words.whole()));
      }
      for (int value = 0; value < values; value++) {
        words.real();
      }
    }
    end();
    if (values > 0) {
      context.report().add(NoteCode.FIELD_VALUES_DROPPED, "the values on boundary '" + name + "'");
    }
    add(
        Group.boundary(
            name.isEmpty() ? "unnamed" : name,
            Condition.UNSPECIFIED,
            List.of(
                bySides
                    ? new Selection.Sides(0, members.drain(), sides.drain())
                    : new Selection.Nodes(0, members.drain()))));
  }

  private int side(UnstructuredZone cells, int element, int face) {
    TypeTables layout =
        TypeTables.of(((ElementBlock) cells.blocks().get(cells.blockOf(element))).type());
    if (face < 1 || face > layout.sides.length) {
      throw words.fault(cells.describe(element) + " has no face " + face);
    }
    return layout.type.shape() == Shape.HEXAHEDRON ? BRICK_SIDES[face - 1] : face - 1;
  }

  /** Sets of one name and kind add up. A boundary takes its name from a group of cells. */
  private void add(Group group) {
    Group known = groups.get(group.name());
    if (known != null && known.isBoundary() == group.isBoundary()) {
      groups.put(
          group.name(),
          known.withParts(Stream.concat(known.parts().stream(), group.parts().stream()).toList()));
      return;
    }
    if (known != null) {
      Group cells = known.isBoundary() ? group : known;
      String name = Names.of(List.copyOf(groups.values())).claim(cells.name());
      groups.put(name, Group.of(name, cells.number(), cells.parts()));
      context
          .report()
          .add(
              NoteCode.NAME_FITTED,
              "the group of cells '"
                  + cells.name()
                  + "' is now '"
                  + name
                  + "', because a boundary has its name");
    }
    groups.put(group.name(), known != null && known.isBoundary() ? known : group);
  }
}
