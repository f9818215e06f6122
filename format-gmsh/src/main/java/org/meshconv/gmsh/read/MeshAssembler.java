package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.meshconv.gmsh.msh.ElementLabels;
import org.meshconv.gmsh.msh.MshAdvice;
import org.meshconv.gmsh.msh.MshSource;
import org.meshconv.gmsh.msh.Partitions;
import org.meshconv.gmsh.msh.SourceLayout;
import org.meshconv.gmsh.msh.TextSection;
import org.meshconv.gmsh.msh.ViewStep;
import org.meshconv.io.Destination;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** Makes a mesh of one zone from what a file's sections said. */
final class MeshAssembler {
  private MeshAssembler() {}

  /** Returns the mesh. This uses up the lists of the parsed sections. */
  static Mesh assemble(
      ParsedSections parsed, ViewReader views, List<TextSection> texts, Context context) {
    Report report = context.report();
    parsed.cut.report(report);
    ElementLabels labels = parsed.labels.finish(parsed.labelOfElements.toArray());
    UnstructuredZone zone =
        new UnstructuredZone(
            "Zone", Objects.requireNonNull(parsed.points), turned(parsed.blocks, labels));
    GroupAssembler groups = new GroupAssembler(parsed, zone.dimension(), report);
    groups.addPhysicalGroups(labels);
    if (context.options().isOn(MshAdvice.ENTITY_BOUNDARIES)) {
      groups.addEntityBoundaries();
    }
    PeriodicLinker linker = new PeriodicLinker(zone, parsed.blockEntities.drain(), parsed.entities);
    List<Link> links = linker.link(parsed.periodic, report);
    Map<String, ViewStep> steps = new HashMap<>();
    List<Field> fields = views.fields.finish(steps);
    Partitions partitions =
        new Partitions(
            parsed.partitionCount, parsed.ghostEntities, parsed.asideBlocks, parsed.asideGhosts);
    SourceLayout layout =
        new SourceLayout(
            zone,
            links,
            parsed.nodeTags,
            parsed.nodeBlocks,
            parsed.entities,
            parsed.periodic,
            partitions,
            views.elementNodeViews,
            linker.hasUnlinkedEntries());
    MshSource source = new MshSource(zone, labels, groups.physicals, steps, texts, layout);
    boolean hasVolumes =
        parsed.entities.values().stream().anyMatch(entity -> entity.dimension() == 3);
    MshAdvice advice =
        new MshAdvice(groups.hasBareFaces(), !groups.physicals.isEmpty(), hasVolumes);
    if (Destination.mayBe(MshSource.FORMAT, context)) {
      Mesh carrying =
          new Mesh(List.of(zone), groups.groups, links, fields, List.of(source, advice));
      source.announce(carrying, "a Gmsh output", context);
      return carrying;
    }
    Mesh mesh = new Mesh(List.of(zone), groups.groups, links, fields, List.of(advice));
    source.reportLoss(mesh, report);
    return mesh;
  }

  /** Returns the blocks with each element turned over that only negative physical tags name. */
  private static List<ElementBlock> turned(List<ElementBlock> blocks, ElementLabels labels) {
    BitSet isTurned = new BitSet();
    for (int place = 0; place < labels.distinct().size(); place++) {
      isTurned.set(place, labels.distinct().get(place).isTurned());
    }
    if (isTurned.isEmpty()) {
      return blocks;
    }
    List<ElementBlock> result = new ArrayList<>();
    int first = 0;
    for (ElementBlock block : blocks) {
      int start = first;
      result.add(
          block.dimension() == 3
              ? block
              : turned(block, element -> isTurned.get(labels.places().get(start + element))));
      first += block.size();
    }
    return result;
  }

  private static ElementBlock turned(ElementBlock block, IntPredicate isTurned) {
    int[] mirrored = block.type().mirrored();
    int[] nodes = block.nodes().toArray();
    for (int element = 0; element < block.size(); element++) {
      if (isTurned.test(element)) {
        for (int node = 0; node < mirrored.length; node++) {
          nodes[element * mirrored.length + node] = block.node(element, mirrored[node]);
        }
      }
    }
    return new ElementBlock(block.name(), block.type(), Ints.adopt(nodes), block.numbering());
  }
}
