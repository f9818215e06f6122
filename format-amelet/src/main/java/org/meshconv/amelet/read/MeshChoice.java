package org.meshconv.amelet.read;

import java.util.List;
import java.util.stream.Stream;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;

/** Picks the meshes that the user asks for. */
public final class MeshChoice {
  /** The option, which the format publishes. */
  public static final Option<String> OPTION =
      Option.of(
              "mesh",
              "PATH",
              "read only this Amelet mesh or mesh group, such as /mesh/car/body; repeatable",
              String.class,
              text -> text)
          .repeatable();

  private MeshChoice() {}

  /**
   * Returns the meshes that any pattern matches, or all if there is no pattern.
   *
   * @throws BadInputException if a pattern matches no mesh
   */
  static List<Hdf5Node> choose(List<Hdf5Node> meshes, Options options) {
    List<String> patterns = options.all(OPTION);
    if (patterns.isEmpty()) {
      return meshes;
    }
    for (String pattern : patterns) {
      if (meshes.stream().noneMatch(mesh -> matches(pattern, mesh))) {
        throw new BadInputException(
            "has no mesh '"
                + pattern
                + "'; its meshes are "
                + Phrases.list(meshes.stream().map(Hdf5Node::path).toList()));
      }
    }
    return meshes.stream()
        .filter(mesh -> patterns.stream().anyMatch(pattern -> matches(pattern, mesh)))
        .toList();
  }

  private static boolean matches(String pattern, Hdf5Node mesh) {
    String wanted = pattern.replaceAll("^/|/$", "");
    String path = mesh.path().substring("/mesh/".length());
    String meshGroup = path.substring(0, path.indexOf('/'));
    return Stream.of("mesh/" + path, path, "mesh/" + meshGroup, meshGroup, mesh.name())
        .anyMatch(name -> Names.matches(wanted, name));
  }
}
