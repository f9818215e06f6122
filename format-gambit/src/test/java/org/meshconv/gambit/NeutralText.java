package org.meshconv.gambit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Puts neutral files together from their sections. */
final class NeutralText {
  /** Gambit's positions i, j, k for the nodes of a straight brick. */
  static final String BRICK = "000 100 010 110 001 101 011 111";

  private NeutralText() {}

  static String section(String title, String content) {
    return "   " + title + " 2.4.6\n" + content + "\nENDOFSECTION\n";
  }

  static String control(int nodes, int elements, int groups, int boundaries, int coordinates) {
    return section(
        "CONTROL INFO",
        "** GAMBIT NEUTRAL FILE\ntitle\nPROGRAM: Gambit VERSION: 2.4.6\nJan 2026\n"
            + "NUMNP NELEM NGRPS NBSETS NDFCD NDFVL\n"
            + IntStream.of(nodes, elements, groups, boundaries, coordinates, coordinates)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" ")));
  }

  /** Returns a file with the element 9, whose nodes 101, 102 and so on stand at the positions. */
  static String oneElement(int code, String positions) {
    String[] nodes = positions.split(" ", -1);
    List<String> rows = new ArrayList<>();
    StringBuilder element = new StringBuilder("9 " + code + " " + nodes.length);
    for (int node = 0; node < nodes.length; node++) {
      rows.add((101 + node) + nodes[node].replaceAll(".", " $0.0"));
      element.append(node > 0 && node % 7 == 0 ? "\n " : " ").append(101 + node);
    }
    return control(nodes.length, 1, 0, 0, 3)
        + section("NODAL COORDINATES", String.join("\n", rows))
        + section("ELEMENTS/CELLS", element.toString());
  }

  /** Returns an element group with one member. */
  static String group(int number, String name, int element) {
    return section(
        "ELEMENT GROUP",
        "GROUP: " + number + " ELEMENTS: 1 MATERIAL: 2 NFLAGS: 1\n" + name + "\n0\n" + element);
  }

  /** Returns a boundary whose name stands in its 32 columns. */
  static String boundary(String name, String rest) {
    return section("BOUNDARY CONDITIONS", " ".repeat(32 - name.length()) + name + "  " + rest);
  }

  static Mesh read(String text, Path folder, Report report) throws IOException {
    Path file = Files.writeString(folder.resolve("mesh.neu"), text);
    Context context = Context.of(Options.NONE).with(Options.NONE, report);
    return new GambitFormat().reader().orElseThrow().read(file, context);
  }
}
