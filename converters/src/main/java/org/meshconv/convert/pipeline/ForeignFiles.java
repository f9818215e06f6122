package org.meshconv.convert.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says what a file really is, when no reader knows it. */
final class ForeignFiles {
  private static final int HEAD_BYTES = 1 << 16;
  private static final String HDF5_SIGNATURE = "\u0089HDF";

  /** Those of UTF-8 and of UTF-16 in either order, with one character for each byte. */
  private static final String BYTE_ORDER_MARK = "^(\u00EF\u00BB\u00BF|\u00FF\u00FE|\u00FE\u00FF)";

  /** The first bytes of zip, bzip2, xz and Zstandard files. */
  private static final String ARCHIVE = "PK\u0003\u0004|BZh[1-9]|\u00FD7zXZ|\\(\u00B5/\u00FD";

  private static final String GMSH_STATEMENT =
      "(Point|Line|Box)\\s*\\(|SetFactory|Mesh\\.\\w+\\s*=|Physical\\s+\\w+\\s*\\("
          + "|Extrude\\s*\\{|Merge\\s+\"";

  private ForeignFiles() {}

  /** Returns what the file is and what to do about it, as a phrase that follows its name. */
  static Optional<String> describe(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.ofNullable(
          describe(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)));
    }
  }

  private static @Nullable String describe(String head) {
    // Without its zeros, ASCII text in UTF-16 reads like any other.
    String text = head.replace("\0", "").replaceFirst(BYTE_ORDER_MARK, "").stripLeading();
    if (head.startsWith(HDF5_SIGNATURE)) {
      return hdf5(head);
    } else if (text.isEmpty()) {
      return "is empty but for blanks or zeros";
    } else if (text.startsWith("version https://git-lfs")) {
      return "is a Git LFS pointer, not the mesh itself; fetch that with git lfs pull";
    } else if (anyLineStarts(GMSH_STATEMENT, text)) {
      return "is a Gmsh geometry script, not a mesh; mesh it first with gmsh -3";
    } else if (anyLineStarts("(?i)ProjectName\\s*=", text)) {
      return "is a parameter file, not a mesh; run it with meshconv run";
    } else if (starts("(?i)<(!doctype html|html)", text)) {
      return "is a web page, not a mesh; the download did not fetch the file itself";
    } else if (starts(ARCHIVE, head)) {
      return "is a compressed archive; unpack it first (only gzip is read directly)";
    }
    return null;
  }

  /** The names of a root's attributes and members stand in the first bytes of any HDF5 file. */
  private static String hdf5(String head) {
    if (head.contains("DG_Solution") || head.contains("File_Type") || head.contains("MeshFile")) {
      return "is a solver's state file, not a mesh; convert the _mesh.h5 file that its MeshFile"
          + " attribute names";
    }
    if (head.contains("meshes") && (head.contains("settings") || head.contains("zoneTopology"))) {
      return "is one of Fluent's HDF5 files (.cas.h5 or .msh.h5), which meshconv does not read;"
          + " write it as .cas or .msh after /file/cff-files no";
    }
    return "is an HDF5 file, but holds no mesh in a format that meshconv reads";
  }

  private static boolean starts(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).lookingAt();
  }

  /** The indent is bounded, so that a file of blank lines takes no quadratic time. */
  private static boolean anyLineStarts(String pattern, String text) {
    return Pattern.compile("^[ \\t]{0,80}(" + pattern + ")", Pattern.MULTILINE)
        .matcher(text)
        .find();
  }
}
