package org.meshconv.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Sorts a plain mesh's elements into entities. Gmsh puts whole entities into physical groups, so
 * each combination of groups needs an entity of its own.
 */
final class EntityPlan {
  /** The elements of one block that belong to one entity. */
  record Run(Entity entity, ElementBlock block, int first, Ints elements) {}

  /** A physical group. */
  record Physical(int dimension, int tag, String name) {}

  /** What the elements of one entity have in common. */
  private record Signature(int dimension, int sourceTag, List<Integer> physicals) {}

  final UnstructuredZone zone;
  final List<Physical> physicals = new ArrayList<>();
  final Map<Long, Entity> entities = new TreeMap<>();
  final List<Run> runs = new ArrayList<>();

  private final @Nullable Geometry geometry;
  private final List<Signature> signatures = new ArrayList<>();
  private final int[] signatureOf;
  private final Map<Integer, Entity> entityOfSignature = new HashMap<>();

  /** The geometry is that of the source, if the mesh is unchanged. */
  EntityPlan(FlatMesh flat, @Nullable Geometry geometry, Report report) {
    this.geometry = geometry;
    Mesh mesh = flat.mesh();
    zone = flat.zone();
    signatureOf = new int[(int) zone.elementCount()];
    Map<Long, Integer> known = new HashMap<>();
    for (int index = 0; index < zone.blocks().size(); index++) {
      int dimension = zone.blocks().get(index).dimension();
      int tag = geometry == null ? 0 : geometry.blockEntities().get(index);
      int signature =
          known.computeIfAbsent(
              Entity.key(dimension, tag), unused -> add(new Signature(dimension, tag, List.of())));
      Arrays.fill(signatureOf, zone.start(index), zone.start(index + 1), signature);
    }
    addGroups(mesh, report);
    for (Link link : mesh.links()) {
      if (geometry == null && link instanceof Link.Patch patch) {
        refine(List.of(patch.here()), dimension -> 0);
      }
    }
    addRuns();
  }

  Entity entityOf(int element) {
    return Objects.requireNonNull(entityOfSignature.get(signatureOf[element]));
  }

  /** Makes sure that an entity exists which only nodes or periodic links refer to. */
  void require(int dimension, int tag) {
    entities.putIfAbsent(
        Entity.key(dimension, tag),
        new Entity(dimension, tag, Vector.ZERO, Vector.ZERO, Ints.of(), Ints.of()));
  }

  private int add(Signature signature) {
    signatures.add(signature);
    return signatures.size() - 1;
  }

  private void addGroups(Mesh mesh, Report report) {
    Map<String, Geometry.Physical> stated =
        mesh.attachment(Geometry.class).map(Geometry::physicals).orElse(Map.of());
    List<String> names =
        new Names(128)
            .claimAll(
                mesh.groups().stream().map(Group::name).toList(),
                name -> Names.without("", name.replace('"', '\'')),
                "group",
                report);
    Set<Long> taken = new HashSet<>();
    int highest =
        mesh.groups().stream()
            .mapToInt(Group::number)
            .filter(number -> number < 1 << 30)
            .max()
            .orElse(0);
    int[] next = {Math.max(highest, 0)};
    List<String> empty = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      Group group = mesh.groups().get(index);
      Geometry.Physical source = stated.get(group.name());
      // A group from Gmsh gets back the name that it had there, or none.
      String name =
          source != null && !source.name().contains("\"") && group.name().equals(names.get(index))
              ? source.name()
              : names.get(index);
      int[] tags = new int[4];
      IntUnaryOperator tagOf =
          dimension -> {
            if (tags[dimension] == 0) {
              tags[dimension] =
                  group.number() > 0 && taken.add(Entity.key(dimension, group.number()))
                      ? group.number()
                      : ++next[0];
              physicals.add(new Physical(dimension, tags[dimension], name));
            }
            return tags[dimension];
          };
      int before = physicals.size();
      refine(mesh.members(group), tagOf);
      if (physicals.size() == before && source != null) {
        physicals.add(new Physical(source.dimension(), group.number(), name));
      } else if (physicals.size() == before) {
        empty.add(group.name());
      }
    }
    if (!empty.isEmpty()) {
      report.add(
          NoteCode.EMPTY_GROUPS_DROPPED, "groups without any element: " + Phrases.list(empty));
    }
  }

  /**
   * Splits the selected elements off from their equals, and gives them a physical tag unless it is
   * 0.
   */
  private void refine(List<Selection> parts, IntUnaryOperator tagOf) {
    int firstNew = signatures.size();
    Map<Integer, Integer> refined = new HashMap<>();
    int before = -1;
    int after = -1;
    for (Selection part : parts) {
      Ints elements = part instanceof Selection.Elements listed ? listed.elements() : Ints.of();
      for (int at = 0; at < elements.size(); at++) {
        int old = signatureOf[elements.get(at)];
        if (old != before) {
          before = old;
          after =
              old >= firstNew
                  ? old
                  : refined.computeIfAbsent(old, key -> extend(signatures.get(key), tagOf));
        }
        signatureOf[elements.get(at)] = after;
      }
    }
  }

  private int extend(Signature signature, IntUnaryOperator tagOf) {
    int tag = tagOf.applyAsInt(signature.dimension);
    return add(
        new Signature(
            signature.dimension,
            signature.sourceTag,
            tag == 0
                ? signature.physicals
                : Stream.concat(signature.physicals.stream(), Stream.of(tag)).toList()));
  }

  private void addRuns() {
    List<Map<Integer, IntList>> members = new ArrayList<>();
    Map<Integer, Bounds> boxes = new LinkedHashMap<>();
    for (int index = 0; index < zone.blocks().size(); index++) {
      Map<Integer, IntList> own = new LinkedHashMap<>();
      int start = zone.start(index);
      for (int from = start, to = start; from < zone.start(index + 1); from = to) {
        while (to < zone.start(index + 1) && signatureOf[to] == signatureOf[from]) {
          to++;
        }
        own.computeIfAbsent(signatureOf[from], unused -> new IntList(0))
            .addRange(from - start, to - start);
        Bounds box = boxes.computeIfAbsent(signatureOf[from], unused -> new Bounds());
        if (source(signatures.get(signatureOf[from])) == null) {
          ElementBlock block = (ElementBlock) zone.blocks().get(index);
          box.add(
              zone.points(),
              block.nodes(),
              (from - start) * block.type().nodeCount(),
              (to - start) * block.type().nodeCount());
        }
      }
      members.add(own);
    }
    addEntities(boxes);
    for (int index = 0; index < members.size(); index++) {
      for (Map.Entry<Integer, IntList> entry : members.get(index).entrySet()) {
        runs.add(
            new Run(
                Objects.requireNonNull(entityOfSignature.get(entry.getKey())),
                (ElementBlock) zone.blocks().get(index),
                zone.start(index),
                entry.getValue().drain()));
      }
    }
  }

  private @Nullable Entity source(Signature signature) {
    return geometry == null
        ? null
        : geometry.entities().get(Entity.key(signature.dimension, signature.sourceTag));
  }

  private void addEntities(Map<Integer, Bounds> boxes) {
    int[] highest = new int[4];
    signatures.forEach(
        signature ->
            highest[signature.dimension] =
                Math.max(highest[signature.dimension], signature.sourceTag));
    if (geometry != null) {
      geometry
          .entities()
          .forEach(
              (key, entity) -> {
                highest[entity.dimension()] = Math.max(highest[entity.dimension()], entity.tag());
                entities.put(
                    key,
                    new Entity(
                        entity.dimension(),
                        entity.tag(),
                        entity.low(),
                        entity.high(),
                        Ints.of(),
                        entity.bounding()));
              });
    }
    Set<Long> taken = new HashSet<>();
    boxes.forEach(
        (index, box) -> {
          Signature signature = signatures.get(index);
          int dimension = signature.dimension;
          int tag =
              signature.sourceTag > 0 && taken.add(Entity.key(dimension, signature.sourceTag))
                  ? signature.sourceTag
                  : ++highest[dimension];
          Entity source = source(signature);
          Ints tags =
              Ints.adopt(signature.physicals.stream().mapToInt(Integer::intValue).toArray());
          Entity entity =
              source == null
                  ? new Entity(dimension, tag, box.low(), box.high(), tags, Ints.of())
                  : new Entity(
                      dimension, tag, source.low(), source.high(), tags, source.bounding());
          entities.put(Entity.key(dimension, tag), entity);
          entityOfSignature.put(index, entity);
        });
  }
}
