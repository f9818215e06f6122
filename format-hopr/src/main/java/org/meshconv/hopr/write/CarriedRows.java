package org.meshconv.hopr.write;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.hopr.common.CarriedArray;
import org.meshconv.hopr.common.CarriedData;
import org.meshconv.io.Phrases;
import org.meshconv.ops.connect.Cells;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Passes on what a source in HOPR's format held besides its mesh, in the order of the cells. */
final class CarriedRows {
  private final Cells cells;

  /** What the source carries, or null if it comes from another format. */
  private final @Nullable CarriedData offered;

  /** The same, or null if the elements have changed since they were read. */
  private final @Nullable CarriedData kept;

  private CarriedRows(Cells cells, @Nullable CarriedData offered, @Nullable CarriedData kept) {
    this.cells = cells;
    this.offered = offered;
    this.kept = kept;
  }

  static CarriedRows of(SourceFacts source, Cells cells) {
    CarriedData data = source.carried();
    boolean fits =
        data != null
            && source.isCarriedCurrent()
            && (!data.arrayNames().contains(CarriedData.PLACE_IN_TREE)
                || IntStream.range(0, cells.count()).allMatch(cells::hasSourceAxes));
    return new CarriedRows(cells, data, fits ? data : null);
  }

  boolean hadFem() {
    return offered != null && offered.hadFem();
  }

  boolean hasGridRanks() {
    return kept != null && kept.arrayNames().contains(CarriedData.GRID_RANKS);
  }

  /** Returns each cell's entry of ElemWeight. */
  IntToDoubleFunction weights() {
    CarriedData data = kept;
    if (data == null || data.weights().size() == 0) {
      return cell -> 1;
    }
    return cell -> data.weights().get(sourceRow(data, cell));
  }

  /** Adds the other datasets and the attributes, or reports that they no longer apply. */
  void addTo(NewObject root, Report report) {
    CarriedData data = kept;
    if (data != null) {
      for (CarriedArray attribute : data.attributes()) {
        attribute.addAsAttribute(root);
      }
      for (CarriedArray dataset : data.datasets()) {
        if (CarriedData.isByElement(dataset.name())) {
          dataset.permuted(cell -> sourceRow(data, cell)).addAsDataset(root);
        } else {
          dataset.addAsDataset(root);
        }
      }
    } else if (offered != null && !offered.arrayNames().isEmpty()) {
      report.add(
          NoteCode.FORMAT_EXTRAS_DROPPED,
          Phrases.list(offered.arrayNames()) + " of the source, because the elements have changed");
    }
  }

  private int sourceRow(CarriedData data, int cell) {
    return (int) data.zone().number(cells.element(cell)) - 1;
  }
}
