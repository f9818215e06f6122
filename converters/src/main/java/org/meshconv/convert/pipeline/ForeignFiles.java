package org.meshconv.convert.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says what a file really is, when no reader knows it. */
final class ForeignFiles {
  private ForeignFiles() {}

  static Optional<String> describe(Path file) throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1);
    }
    String text =
        head.replace("\0", "")
            .replaceFirst("^(\u00EF\u00BB\u00BF|\u00FF\u00FE|\u00FE\u00FF)", "")
            .stripLeading();
    String cause = null;
    if (head.startsWith("\u0089HDF")) {
      cause = hdf5(head);
    } else if (text.isEmpty()) {
      cause = "is empty but for blanks or zeros";
    } else if (text.startsWith("version https://git-lfs")) {
      cause = "is a Git LFS pointer, not the mesh itself; fetch that with git lfs pull";
    } else if (starts("\\(\\s*[0-9]+\\s+[\"(0-9]", text)) {
      cause =
          "is an ANSYS Fluent mesh, which shares the ending .msh with Gmsh; export it as CGNS"
              + " instead";
    } else if (has(
        "^\\s*(Point\\s*\\(|Line\\s*\\(|SetFactory|Mesh\\.\\w+\\s*=|Physical\\s+\\w+\\s*\\(|Box\\s*\\(|Extrude\\s*\\{|Merge\\s+\")",
        text)) {
      cause = "is a Gmsh geometry script, not a mesh; mesh it first with gmsh -3";
    } else if (has("(?i)^\\s*ProjectName\\s*=", text)) {
      cause = "is a parameter file, not a mesh; run it with meshconv run";
    } else if (starts("(?i)<(!doctype html|html)", text)) {
      cause = "is a web page, not a mesh; the download did not fetch the file itself";
    } else if (starts("PK\u0003\u0004|BZh[1-9]|\u00FD7zXZ|\\(\u00B5/\u00FD", head)) {
      cause = "is a compressed archive; unpack it first (only gzip is read directly)";
    } else if (text.startsWith("$NOD")) {
      cause = "is in Gmsh's format 1, which meshconv does not read; save it again with Gmsh";
    }
    return Optional.ofNullable(cause);
  }

  /** The names of a root's attributes and members stand in the first bytes of any HDF5 file. */
  private static String hdf5(String head) {
    if (head.contains("DG_Solution") || head.contains("File_Type") || head.contains("MeshFile")) {
      return "is a solver's state file, not a mesh; convert the _mesh.h5 file that its MeshFile"
          + " attribute names";
    }
    return "is an HDF5 file, but holds no mesh in a format that meshconv reads";
  }

  private static boolean starts(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).lookingAt();
  }

  private static boolean has(String pattern, String text) {
    return Pattern.compile(pattern.replace("^\\s*", "^[ \\t]{0,80}"), Pattern.MULTILINE)
        .matcher(text)
        .find();
  }
}
