package org.meshconv.convert;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Report;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/org/meshconv/testing/"))
          .withImportOption(location -> !location.contains("/org/meshconv/hdf5/jhdf/"))
          .importPackages("org.meshconv");

  /** What each module's package may use. */
  private static final Map<String, String> MODULES =
      Map.ofEntries(
          Map.entry("model", ""),
          Map.entry("spi", "model"),
          Map.entry("io", "model spi"),
          Map.entry("hdf5", "model spi io"),
          Map.entry("ops", "model spi io"),
          Map.entry("plugin", "model spi io ops"),
          Map.entry("cgns", "model spi io ops hdf5"),
          Map.entry("hopr", "model spi io ops hdf5"),
          Map.entry("amelet", "model spi io ops hdf5"),
          Map.entry("gmsh", "model spi io ops"),
          Map.entry("vtk", "model spi io ops plugin"),
          Map.entry("gambit", "model spi io ops"),
          Map.entry("ism", "model spi io ops"),
          Map.entry("starcd", "model spi io ops"),
          Map.entry("su2", "model spi plugin"),
          Map.entry("openfoam", "model spi plugin"),
          Map.entry("fluent", "model spi plugin"),
          Map.entry("plot3d", "model spi plugin"),
          Map.entry("preprocessor", "model spi io ops"));

  /** The layers of mesh-ops, from the bottom up. */
  private static final List<String> LAYERS =
      List.of(
          "support",
          "geometry",
          "structured",
          "polyhedra",
          "flat",
          "connect",
          "edit",
          "inspect",
          "fit");

  private static String[] packages(String prefix, Stream<String> names) {
    return names.map(name -> "org.meshconv." + prefix + name + "..").toArray(String[]::new);
  }

  @Test
  void arrowsPointOneWayAndNoFormatKnowsAnother() {
    MODULES.forEach(
        (name, allowed) -> {
          Stream<String> others =
              Stream.concat(MODULES.keySet().stream(), Stream.of("convert"))
                  .filter(
                      other -> !other.equals(name) && !List.of(allowed.split(" ")).contains(other));
          noClasses()
              .that()
              .resideInAPackage("org.meshconv." + name + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(packages("", others))
              .check(PRODUCT);
        });
  }

  @Test
  void theVtuReaderUsesOnlyWhatAnyPlugInCan() {
    noClasses()
        .that()
        .resideInAnyPackage("org.meshconv.vtk.read", "org.meshconv.vtk.cell")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.meshconv.io..", "org.meshconv.ops..")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.meshconv.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyAlgorithmStandsInALayerAndUsesOnlyLowerOnes() {
    classes()
        .that()
        .resideInAPackage("org.meshconv.ops..")
        .should()
        .resideInAnyPackage(packages("ops.", LAYERS.stream()))
        .check(PRODUCT);
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAPackage("org.meshconv.ops." + LAYERS.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages("ops.", LAYERS.stream().skip(layer + 1)))
          .check(PRODUCT);
    }
  }

  @Test
  void noWriterFlattensOrConnectsAMesh() {
    Set<String> calls =
        Set.of(
            "FlatMesh.of",
            "JoinedMesh.join",
            "ResolvedMesh.resolve",
            "Connector.connect",
            "Connector.detached",
            "Connector.keepingGroups",
            "ZoneLinks.explicit",
            "OrderChange.to",
            "ToPolyhedra.of",
            "StandardCells.of");
    assertThat(PRODUCT.stream().flatMap(type -> type.getMethodCallsFromSelf().stream()))
        .filteredOn(
            call -> calls.contains(call.getTargetOwner().getSimpleName() + "." + call.getName()))
        .hasSizeGreaterThan(calls.size())
        .map(call -> call.getOriginOwner().getPackageName())
        // A HOPR file's stored neighbours are checked against those that connecting it gives.
        .allMatch(
            name ->
                name.matches("org\\.meshconv\\.(ops|plugin|convert|preprocessor|hopr\\.read).*"));
  }

  @Test
  void everyNoteHasACodeAndEveryRefusalASubtype() {
    noClasses()
        .should()
        .callMethod(Report.class, "add", Report.Kind.class, String.class)
        .check(PRODUCT);
    noClasses()
        .that()
        .areNotAssignableTo(MeshException.class)
        .should()
        .callConstructorWhere(
            DescribedPredicate.describe(
                "makes a bare MeshException",
                call -> call.getTargetOwner().isEquivalentTo(MeshException.class)))
        .check(PRODUCT);
  }

  @Test
  void everyPackageSaysWhatLivesThere() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
        .allSatisfy(
            name -> {
              String file = "src/main/java/" + name.replace('.', '/') + "/package-info.java";
              assertThat(new File("..").listFiles())
                  .as(file)
                  .anyMatch(module -> new File(module, file).isFile());
            });
  }

  @Test
  void onlyHdf5IoKnowsAnHdf5LibraryAndOnlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.meshconv.hdf5..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.jhdf..", "org.bytedeco..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.meshconv.convert.cli")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }
}
