package org.meshconv.hopr.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.meshconv.ops.inspect.AuditingReader;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;
import org.meshconv.spi.Report;

/** Reads what HOPR and PyHOPE write. Neighbours and mortars are found again from the nodes. */
public final class HoprReader implements AuditingReader {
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
          StoredMesh.read(file, StoredMesh.Use.MESH, context),
          /* anyPairs= */ true,
          context.report());
    }
  }

  @Override
  public Reading readForCheck(Path path, Context context) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      StoredMesh stored = StoredMesh.read(file, StoredMesh.Use.MESH_AND_AUDIT, context);
      Mesh mesh = MeshAssembler.assemble(stored, /* anyPairs= */ true, context.report());
      if (stored.nodes().hasInexactCopies() || mesh.attachment(NonRigidLinks.class).isPresent()) {
        return new Reading(mesh, (connected, later, faults) -> false);
      }
      List<Fault> counts = new ArrayList<>();
      CountAudit.run(stored, context, counts::add);
      return new Reading(
          mesh,
          (connected, later, faults) -> {
            // Solids that repeat a node are connected as other shapes than the file's.
            if (!connected.flat().zone().equals(mesh.zones().get(0))) {
              return false;
            }
            counts.forEach(faults);
            NeighbourAudit.run(stored, connected, later, faults);
            GapAudit.run(connected, faults);
            return true;
          });
    }
  }

  @Override
  public void audit(Path path, Context context, Consumer<Fault> faults) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {

      StoredMesh stored = StoredMesh.read(file, StoredMesh.Use.AUDIT, context);
      CountAudit.run(stored, context, faults);
      Mesh mesh = MeshAssembler.assemble(stored, /* anyPairs= */ true, new Report());
      Optional<NonRigidLinks> nonRigid = mesh.attachment(NonRigidLinks.class);
      if (nonRigid.isPresent()) {
        String names = Phrases.list(nonRigid.get().names());
        faults.accept(new Fault("periodic sides that no shift takes onto each other", names, -1));
        mesh = MeshAssembler.assemble(stored, /* anyPairs= */ false, new Report());
      }
      Optional<ConnectedMesh> connected = connectedAnew(mesh, context);
      if (connected.isPresent()) {
        NeighbourAudit.run(stored, connected.get(), context, faults);
        GapAudit.run(connected.get(), faults);
      }
    }
  }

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
