package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.structured.Grids;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

class ZoneLinksTest {
  private final Context context = Context.of(Options.NONE);

  private static Vector position(Mesh mesh, int zone, int node) {
    return mesh.zones().get(zone) instanceof StructuredZone grid
        ? Grids.points(grid).at(node)
        : ((UnstructuredZone) mesh.zones().get(zone)).points().at(node);
  }

  /** Asserts that a link has so many nodes, and that each lands on its donor. */
  private static void assertMeets(Mesh mesh, Link link, int count) {
    Link.Nodes pairs =
        link instanceof Link.Blocks blocks ? Grids.nodePairs(mesh, blocks) : (Link.Nodes) link;
    Motion motion = Objects.requireNonNullElse(link.motion(), Bricks.shift(0, 0, 0));
    assertThat(pairs.here().nodes().toArray()).hasSize(count).doesNotHaveDuplicates();
    for (int at = 0; at < count; at++) {
      assertThat(motion.apply(position(mesh, pairs.here().zone(), pairs.here().nodes().get(at))))
          .isEqualTo(position(mesh, pairs.donor().zone(), pairs.donor().nodes().get(at)));
    }
  }

  /** Returns a block that is periodic along z, with a boundary at each end of x. */
  private static Bricks slabWithWestAndEast() {
    return new Bricks()
        .cubes(true, 0, 2, 3, 1)
        .boundary("west", "0xmin")
        .boundary("east", "0xmax")
        .link(Bricks.By.BLOCKS, "0zmin", "0zmax", Bricks.shift(0, 0, 1));
  }

  @Property(seed = "1", tries = 12)
  void touchingBlocksGetTheTransformOfTheirIndices(@ForAll long seed) {
    Bricks bricks =
        new Bricks().turningAxes(new Random(seed)).cubes(true, 0, 1, 2, 3).cubes(true, 1, 2, 2, 3);
    Mesh mesh = bricks.build();
    List<Link> links = ZoneLinks.explicit(mesh, true, context);
    bricks.link(Bricks.By.BLOCKS, "0xmax", "1xmin", null);
    bricks.link(Bricks.By.BLOCKS, "1xmin", "0xmax", null);
    assertThat(links).extracting(Link::name).containsExactly("interface_1", "interface_2");
    for (int at = 0; at < 2; at++) {
      assertMeets(mesh, links.get(at), 12);
      assertThat(((Link.Blocks) links.get(at)).transform())
          .isEqualTo(((Link.Blocks) bricks.build().links().get(at)).transform());
    }
  }

  @Test
  void touchingZonesAreLinkedOnlyOnRequestOrByAPatch() {
    Bricks bricks =
        new Bricks().cubes(true, 0, 1, 2, 1).cubes(false, 1, 1, 2, 1).cubes(false, 2, 1, 2, 1);
    assertThat(ZoneLinks.explicit(bricks.build(), false, context)).isEmpty();
    Mesh mesh = bricks.link(Bricks.By.PATCH, "0xmax", "1xmin", null).build();
    List<Link> links = ZoneLinks.explicit(mesh, false, context);
    assertThat(links)
        .allSatisfy(link -> assertMeets(mesh, link, 6))
        .extracting(link -> Arrays.toString(Selections.ends(link)))
        .containsExactlyInAnyOrder("[0, 1]", "[1, 0]", "[1, 2]", "[2, 1]");
  }

  @Test
  void pairsOfBoundariesBecomeLinksAndDeclaredOnesStay() {
    Mesh mesh = slabWithWestAndEast().link(new Link.Periodic("west", "east", null)).build();
    List<Link> links = ZoneLinks.explicit(mesh, false, context);
    assertThat(links).extracting(Link::name).containsExactly("0zmin", "periodic_2", "periodic_3");
    assertThat(links.subList(1, 3))
        .allSatisfy(link -> assertMeets(mesh, link, 8))
        .extracting(Link::motion)
        .containsExactly(Bricks.shift(2, 0, 0), Bricks.shift(-2, 0, 0));
  }

  @Test
  void hangingNodesAndUnmetPatchesRemainPatches() {
    Bricks bricks =
        new Bricks()
            .cubes(true, 0, 1, 1, 1)
            .add(true, new Vector(1, 0, 0), new Vector(2, 1, 1), 1, 2, 1);
    assertThat(ZoneLinks.explicit(bricks.build(), false, context)).isEmpty();
    Mesh mesh = bricks.link(Bricks.By.PATCH, "0xmin", "1xmax", null).build();
    assertThat(ZoneLinks.explicit(mesh, false, context))
        .containsExactly(
            mesh.links().get(0),
            new Link.Patch("interface_2", new Selection.Sides(0, Ints.of(0), Ints.of(2)), 1, null),
            new Link.Patch(
                "interface_3", new Selection.Sides(1, Ints.of(0, 1), Ints.of(4, 4)), 0, null));
  }

  @Test
  void sidesOfDifferentOrdersHaveNoPairsOfNodes() {
    Mesh mesh = new Bricks().cubes(false, 0, 1, 1, 1).ofOrder(2).cubes(false, 1, 1, 1, 1).build();
    assertThat(ZoneLinks.explicit(mesh, true, context))
        .hasSize(2)
        .hasOnlyElementsOfType(Link.Patch.class);
  }

  @Test
  void sidesThatALinkOrAPatchStatesAreNotMissing() {
    Mesh mesh =
        new Bricks()
            .cubes(false, 0, 1, 2, 1)
            .cubes(false, 1, 1, 2, 1)
            .cubes(false, 2, 1, 2, 1)
            .cubes(false, 3, 1, 2, 1)
            .link(Bricks.By.NODES, "0xmax", "1xmin", null)
            .link(Bricks.By.PATCH, "1xmax", "2xmin", null)
            .build();
    assertThat(ZoneLinks.missing(mesh, false, context)).isEmpty();
    assertThat(ZoneLinks.missing(mesh, true, context))
        .allSatisfy(link -> assertMeets(mesh, link, 6))
        .extracting(link -> Arrays.toString(Selections.ends(link)))
        .containsExactlyInAnyOrder("[2, 3]", "[3, 2]");
  }

  @Test
  void aPairOfBoundariesMissesItsLinksAndAnUnmetPatchIsNoLoss() {
    Mesh mesh =
        slabWithWestAndEast()
            .link(Bricks.By.PATCH, "0ymin", "0ymax", null)
            .link(new Link.Periodic("west", "east", null))
            .build();
    assertThat(ZoneLinks.missing(mesh, false, context))
        .allSatisfy(link -> assertMeets(mesh, link, 8))
        .extracting(Link::motion)
        .containsExactly(Bricks.shift(2, 0, 0), Bricks.shift(-2, 0, 0));
    assertThat(Notes.codes(context)).doesNotContain(NoteCode.CONNECTION_UNMET);
    ZoneLinks.explicit(mesh, false, context);
    assertThat(Notes.codes(context)).contains(NoteCode.CONNECTION_UNMET);
  }
}
