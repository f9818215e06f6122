package org.meshconv.hdf5.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.ValueType;

class NewObjectTest {
  @TempDir Path folder;

  @Test
  void eachCopyOfATreeIsWrittenWithArraysOfItsOwn() throws IOException {
    NewObject original = NewObject.root().group("top").attribute("count", 3);
    original.groupIfAbsent("inner").dataset("given", new int[] {4, 5}, 2);
    original.groupIfAbsent("inner").reserve("later", ValueType.INT32, 1);
    original.link("near", "", "/top/inner");
    for (int round = 0; round < 2; round++) {
      NewObject root = NewObject.root();
      ReservedArray later = new ReservedArray(ValueType.INT32, 1);
      root.addCopy(original, unfilled -> later);
      Path file = folder.resolve(round + ".h5");
      Hdf5Output output = Hdf5Output.create(file, root, false);
      try (output) {
        later.write(0, new int[] {round}, 1);
      }
      try (HdfFile peer = new HdfFile(file)) {
        assertThat(peer.getByPath("top").getAttribute("count").getData()).isEqualTo(new int[] {3});
        assertThat(peer.getDatasetByPath("top/inner/given").getData()).isEqualTo(new int[] {4, 5});
        assertThat(peer.getDatasetByPath("top/inner/later").getData()).isEqualTo(new int[] {round});
        Link near = (Link) ((Group) peer.getChild("top")).getChild("near");
        assertThat(near.getTargetPath()).isEqualTo("/top/inner");
      }
    }
  }
}
