package org.meshconv.ops.inspect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;
import org.meshconv.spi.MeshReader;

/** A reader whose audit can use what a check has read and connected already. */
public interface AuditingReader extends MeshReader {
  /** The rest of an audit. */
  @FunctionalInterface
  interface Audit {
    /**
     * Passes on what {@link MeshReader#audit} would, given the mesh's connected cells. If those are
     * of no use to it, it passes on nothing and returns false.
     */
    boolean finish(ConnectedMesh connected, Context context, Consumer<Fault> faults);
  }

  /** What {@link MeshReader#read} returns, and the audit that has begun with reading it. */
  record Reading(Mesh mesh, Audit audit) {}

  /** Reads a file that is going to be checked. */
  Reading readForCheck(Path path, Context context) throws IOException;
}
