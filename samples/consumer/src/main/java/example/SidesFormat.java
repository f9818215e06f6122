package example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshconv.model.ElementType;
import org.meshconv.plugin.ConnectedCells;
import org.meshconv.plugin.FittedWriter;
import org.meshconv.plugin.MeshForm;
import org.meshconv.plugin.TextOutput;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.NoteCode;

/** A format of this program's own: a line for each side, with its cell, its neighbour and flip. */
public final class SidesFormat implements Format, FittedWriter<ConnectedCells> {
  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public SidesFormat() {}

  @Override
  public String name() {
    return "sides";
  }

  @Override
  public String description() {
    return "the neighbours of each cell";
  }

  @Override
  public List<String> extensions() {
    return List.of(".sides");
  }

  @Override
  public Optional<MeshWriter> writer() {
    return Optional.of(this);
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PERIODICITY);
  }

  @Override
  public int maxOrder() {
    return ElementType.MAX_ORDER;
  }

  @Override
  public MeshForm<ConnectedCells> form() {
    return MeshForm.neighbours();
  }

  @Override
  public void encode(ConnectedCells mesh, Path file, Context context) throws IOException {
    try (TextOutput out = TextOutput.create(file)) {
      for (int cell = 0; cell < mesh.cellCount(); cell++) {
        for (int place = 0; place < mesh.type(cell).shape().sides().length; place++) {
          int side = mesh.side(cell, place);
          int partner = mesh.partner(side);
          int neighbour = partner == ConnectedCells.NONE ? -1 : mesh.cell(partner);
          out.whole(cell).whole(neighbour).whole(mesh.flip(side)).endLine();
        }
      }
    }
    context.report().add(NoteCode.CONTENT_DROPPED, "all but the neighbours");
  }
}
