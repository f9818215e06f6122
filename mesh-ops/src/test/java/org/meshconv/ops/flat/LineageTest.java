package org.meshconv.ops.flat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Attachment;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.edit.Merging;
import org.meshconv.ops.edit.Subdivision;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

class LineageTest {
  private record Parents(UnstructuredZone zone, Ints parents) implements Traced {
    @Override
    public List<Zone> tracedZones() {
      return List.of(zone);
    }

    @Override
    public Attachment inherited(UnstructuredZone newZone, Ints newParents) {
      return new Parents(newZone, newParents);
    }

    @Override
    public String format() {
      return "test";
    }

    @Override
    public List<String> contents() {
      return List.of();
    }
  }

  private static Mesh traced(Mesh mesh) {
    Parents parents = new Parents((UnstructuredZone) mesh.zones().get(0), Ints.of());
    return new Mesh(mesh.zones(), mesh.groups(), List.of(), List.of(), List.of(parents));
  }

  @Test
  void childrenKnowTheElementThatTheyLieIn() {
    Mesh wire = new MeshBuilder(0, 0, 0, 1, 0, 0, 2, 0, 0).cells(Shape.LINE, 0, 1, 1, 2).build();
    Mesh refined =
        Lineage.through(
            traced(wire), mesh -> Subdivision.refined(mesh, 2, Context.of(Options.NONE)));
    Parents heir = refined.attachment(Parents.class).orElseThrow();
    assertThat(heir.zone).isSameAs(refined.zones().get(0));
    assertThat(heir.parents.size()).isEqualTo(4);
    for (int child = 0; child < 4; child++) {
      assertThat(heir.parents.get(child)).isEqualTo((int) Elements.centre(heir.zone, child).x());
    }
    assertThat(refined.fields()).isEmpty();
  }

  @Test
  void theElementsOfAnotherZoneHaveNoParent() {
    Mesh wire = new MeshBuilder(0, 0, 0, 1, 0, 0).cells(Shape.LINE, 0, 1).build();
    Mesh other = new MeshBuilder(5, 0, 0, 6, 0, 0).cells(Shape.LINE, 0, 1).build();
    Mesh merged = Merging.meshes(List.of(other, traced(wire)), new Report());
    Mesh flat = Lineage.through(merged, mesh -> FlatMesh.of(mesh).mesh());
    assertThat(flat.attachment(Parents.class).orElseThrow().parents).isEqualTo(Ints.of(-1, 0));
  }
}
