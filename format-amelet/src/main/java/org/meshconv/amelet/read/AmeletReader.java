package org.meshconv.amelet.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.OriginalMeshes;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;

/** Reads the /mesh category. Each mesh becomes a zone. */
public final class AmeletReader implements MeshReader {
  @Override
  public boolean recognises(Path path) throws IOException {
    if (!Hdf5File.isHdf5(path)) {
      return false;
    }
    try (Hdf5File file = Hdf5File.open(path)) {
      return file.root().text("FORMAT").startsWith("AMELET")
          || meshes(file.root()).stream()
              .anyMatch(mesh -> mesh.text("type").endsWith("structured"));
    }
  }

  @Override
  public String version(Path path) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      return file.root().text("AMELETHDF_FORMAT_VERSION");
    }
  }

  @Override
  public Mesh read(Path path, Context context) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      List<Hdf5Node> meshes = meshes(file.root());
      if (meshes.isEmpty()) {
        throw new BadInputException("is an Amelet-HDF file without any mesh under /mesh");
      }
      Mesh mesh =
          CategoryReader.read(
              file.root(), meshes, MeshChoice.choose(meshes, context.options()), context);
      mesh.attachment(OriginalMeshes.class)
          .orElseThrow()
          .announce(mesh, "an Amelet-HDF output", context);
      return mesh;
    }
  }

  private static List<Hdf5Node> meshes(Hdf5Node root) {
    Hdf5Node category = root.child(Chapter.CATEGORY);
    if (category == null) {
      return List.of();
    }
    return category.children().stream()
        .flatMap(meshGroup -> meshGroup.children().stream())
        .filter(mesh -> !mesh.name().equals(Chapter.LINKS))
        .toList();
  }
}
