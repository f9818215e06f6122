package org.meshconv.amelet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;

/** Reads the /mesh category. Each mesh becomes a zone. */
final class AmeletReader implements MeshReader {
  static final String LINKS = "meshLink";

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
      List<Hdf5Node> all = meshes(file.root());
      if (all.isEmpty()) {
        throw new BadInputException("is an Amelet-HDF file without any mesh under /mesh");
      }
      List<String> others =
          file.root().children().stream()
              .filter(
                  child ->
                      !child.name().equals("mesh")
                          && (child.isDataset() || !child.children().isEmpty()))
              .map(Hdf5Node::path)
              .toList();
      if (!others.isEmpty()) {
        context
            .report()
            .add(
                NoteCode.CONTENT_DROPPED,
                "categories outside /mesh are not converted: " + Phrases.list(others));
      }
      return new FileReading(
              Objects.requireNonNull(file.root().child("mesh")), all, chosen(all, context), context)
          .mesh();
    }
  }

  private static List<Hdf5Node> meshes(Hdf5Node root) {
    Hdf5Node category = root.child("mesh");
    return category == null
        ? List.of()
        : category.children().stream()
            .flatMap(group -> group.children().stream())
            .filter(mesh -> !mesh.name().equals(LINKS))
            .toList();
  }

  private static List<Hdf5Node> chosen(List<Hdf5Node> all, Context context) {
    List<String> patterns = context.options().all(AmeletFormat.MESH);
    for (String pattern : patterns) {
      if (all.stream().noneMatch(mesh -> matches(pattern, mesh))) {
        throw new BadInputException(
            "has no mesh '"
                + pattern
                + "'; its meshes are "
                + Phrases.list(all.stream().map(Hdf5Node::path).toList()));
      }
    }
    return all.stream()
        .filter(
            mesh ->
                patterns.isEmpty() || patterns.stream().anyMatch(pattern -> matches(pattern, mesh)))
        .toList();
  }

  private static boolean matches(String pattern, Hdf5Node mesh) {
    String wanted = pattern.replaceAll("^/|/$", "");
    String path = mesh.path().substring("/mesh/".length());
    String group = path.substring(0, path.indexOf('/'));
    return Stream.of("mesh/" + path, path, "mesh/" + group, group, mesh.name())
        .anyMatch(name -> Names.matches(wanted, name));
  }
}
