package org.meshconv.hopr.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.io.Phrases;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.NonRigidLinks;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.Report;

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
      return MeshAssembler.assemble(
          StoredMesh.read(file, /* exact= */ false, context),
          /* anyPairs= */ true,
          context.report());
    }
  }

  @Override
  public void audit(Path path, Context context, Consumer<Fault> faults) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      // A solver takes each row as it is, so rows that differ at all are kept apart.
      StoredMesh stored = StoredMesh.read(file, /* exact= */ true, context);
      CountAudit.run(stored, faults);
      Mesh mesh = MeshAssembler.assemble(stored, /* anyPairs= */ true, new Report());
      Optional<NonRigidLinks> nonRigid = mesh.attachment(NonRigidLinks.class);
      if (nonRigid.isPresent()) {
        String names = Phrases.list(nonRigid.get().names());
        faults.accept(new Fault("periodic sides that no shift takes onto each other", names, -1));
        mesh = MeshAssembler.assemble(stored, /* anyPairs= */ false, new Report());
      }
      Optional<ConnectedMesh> connected = connectedAnew(mesh, context);
      if (connected.isPresent()) {
        NeighbourAudit.run(stored, connected.get().sides(), faults);
        GapAudit.run(connected.get(), faults);
      }
    }
  }

  /** Connects without sorting, so that cell and element numbers agree. */
  private static Optional<ConnectedMesh> connectedAnew(Mesh mesh, Context context) {
    try {
      return Optional.of(
          Connector.connect(
              FlatMesh.of(mesh),
              SortCurve.NONE,
              Connector.Purpose.LITERAL,
              context.with(context.options(), new Report())));
    } catch (MeshException e) {
      return Optional.empty(); // The check of the mesh itself tells why it cannot be connected.
    }
  }
}
