package org.meshconv.convert;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void arrowsPointOneWayAndNoFormatKnowsAnother() {
    Map<String, List<String>> allowed =
        new HashMap<>(
            Map.of(
                "model",
                List.of(),
                "spi",
                List.of("model"),
                "hdf5",
                List.of("model", "spi"),
                "ops",
                List.of("model", "spi")));
    Stream.of("cgns", "hopr", "amelet")
        .forEach(name -> allowed.put(name, List.of("model", "spi", "ops", "hdf5")));
    Stream.of("gmsh", "vtk", "gambit", "preprocessor")
        .forEach(name -> allowed.put(name, List.of("model", "spi", "ops")));
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/org/meshconv/testing/"))
            .importPackages("org.meshconv");
    allowed.forEach(
        (name, below) -> {
          String[] others =
              Stream.concat(allowed.keySet().stream(), Stream.of("convert"))
                  .filter(other -> !other.equals(name) && !below.contains(other))
                  .map(other -> "org.meshconv." + other + "..")
                  .toArray(String[]::new);
          ArchRuleDefinition.noClasses()
              .that()
              .resideInAPackage("org.meshconv." + name + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(others)
              .check(classes);
        });
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("org.meshconv.hdf5..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.jhdf..", "org.bytedeco..")
        .check(classes);
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("org.meshconv.convert.cli")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(classes);
  }
}
