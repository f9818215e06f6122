package org.meshconv.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.Container;
import org.meshconv.convert.MeshConv;
import org.meshconv.gmsh.GmshFormat;
import org.meshconv.spi.Format;
import org.meshconv.spi.Options;

/** Holds every format that meshconv ships to the kit. */
class OwnFormatsTest {
  /** The tests of the format that is plugged in under a name. */
  abstract static class Named extends FormatConformance {
    private final Format format;

    Named(String name) {
      format =
          MeshConv.create().formats().stream()
              .filter(each -> each.name().equals(name))
              .findFirst()
              .orElseThrow();
    }

    @Override
    protected Format format() {
      return format;
    }
  }

  @Test
  void noFormatIsLeftOut() throws ReflectiveOperationException {
    Set<String> tested = new HashSet<>();
    for (Class<?> type : getClass().getDeclaredClasses()) {
      if (type.isAnnotationPresent(Nested.class)) {
        tested.add(
            ((Named) type.getDeclaredConstructor(getClass()).newInstance(this)).format().name());
      }
    }
    assertThat(MeshConv.create().formats())
        .map(Format::name)
        .containsExactlyInAnyOrderElementsOf(tested);
  }

  @Nested
  class Amelet extends Named {
    Amelet() {
      super("amelet");
    }
  }

  @Nested
  class Cgns extends Named {
    Cgns() {
      super("cgns");
    }
  }

  @Nested
  class OldCgns extends Named {
    OldCgns() {
      super("cgns");
    }

    @Override
    protected Options options() {
      return Options.NONE.with(CgnsFormat.CONTAINER, Container.ADF).with(CgnsFormat.VERSION, "3.3");
    }
  }

  @Nested
  class Gmsh extends Named {
    Gmsh() {
      super("gmsh");
    }
  }

  @Nested
  class OldBinaryGmsh extends Named {
    OldBinaryGmsh() {
      super("gmsh");
    }

    @Override
    protected Options options() {
      return Options.NONE.with(GmshFormat.VERSION, "2.2").with(GmshFormat.BINARY, true);
    }
  }

  @Nested
  class Hopr extends Named {
    Hopr() {
      super("hopr");
    }
  }

  @Nested
  class Vtu extends Named {
    Vtu() {
      super("vtu");
    }
  }

  @Nested
  class Gambit extends Named {
    Gambit() {
      super("gambit");
    }

    @Override
    protected List<Path> inputs(Path folder) throws IOException {
      return List.of(Files.writeString(folder.resolve("a.neu"), Inputs.GAMBIT));
    }
  }

  @Nested
  class Ism extends Named {
    Ism() {
      super("ism");
    }

    @Override
    protected List<Path> inputs(Path folder) throws IOException {
      return List.of(Files.writeString(folder.resolve("a.mesh"), Inputs.ISM));
    }
  }

  @Nested
  class StarCd extends Named {
    StarCd() {
      super("starcd");
    }

    @Override
    protected List<Path> inputs(Path folder) throws IOException {
      Files.writeString(folder.resolve("a.vrt"), Inputs.STAR_VERTICES);
      return List.of(Files.writeString(folder.resolve("a.cel"), Inputs.STAR_CELLS));
    }

    @Override
    protected boolean marksItsEnd() {
      return false;
    }
  }

  @Nested
  class OpenFoam extends Named {
    OpenFoam() {
      super("openfoam");
    }
  }

  @Nested
  class BinaryOpenFoam extends Named {
    BinaryOpenFoam() {
      super("openfoam");
    }

    @Override
    protected Options options() {
      return Options.NONE.with(GmshFormat.BINARY, true);
    }
  }

  @Nested
  class Su2 extends Named {
    Su2() {
      super("su2");
    }
  }

  @Nested
  class Plot3d extends Named {
    Plot3d() {
      super("plot3d");
    }
  }

  @Nested
  class BinaryPlot3d extends Named {
    BinaryPlot3d() {
      super("plot3d");
    }

    @Override
    protected Options options() {
      return Options.NONE.with(GmshFormat.BINARY, true);
    }
  }

  @Nested
  class Fluent extends Named {
    Fluent() {
      super("fluent");
    }

    @Override
    protected List<Path> inputs(Path folder) throws IOException {
      return List.of(Files.writeString(folder.resolve("a.msh"), Inputs.FLUENT));
    }
  }
}
