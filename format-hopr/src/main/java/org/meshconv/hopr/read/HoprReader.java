package org.meshconv.hopr.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;
import org.meshconv.spi.MeshReader;

/** Reads what HOPR and PyHOPE write. Neighbours and mortars are found again from the nodes. */
public final class HoprReader implements MeshReader {
  @Override
  public boolean recognises(Path path) throws IOException {
    if (!Hdf5File.isHdf5(path)) {
      return false;
    }
    try (Hdf5File file = Hdf5File.open(path)) {
      return file.root().child("ElemInfo") != null && file.root().child("NodeCoords") != null;
    }
  }

  @Override
  public String version(Path path) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      String pyhope = file.root().text("PyHOPEVersion");
      return pyhope.isEmpty() ? file.root().text("HoprVersion") : "PyHOPE " + pyhope;
    }
  }

  @Override
  public Mesh read(Path path, Context context) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      return MeshAssembler.assemble(StoredMesh.read(file, context), context.report());
    }
  }

  @Override
  public void audit(Path path, Context context, Consumer<Fault> faults) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      StoredMesh stored = StoredMesh.read(file, context);
      CountAudit.run(stored, faults);
      NeighbourAudit.run(stored, context, faults);
    }
  }
}
