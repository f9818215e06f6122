package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.cgns.BlockReader;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.NgonLayout;
import org.meshconv.cgns.SectionReader;
import org.meshconv.hopr.RankSlice;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

/** The library within a program that interrupts it, or is shutting down. */
class HostProgramTest {
  @TempDir Path folder;

  @AfterEach
  void clearInterrupt() {
    Thread.interrupted();
  }

  private static void assertCancelled(ThrowingCallable call) {
    assertThatThrownBy(call).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).as("the thread stays interrupted").isTrue();
  }

  @ParameterizedTest
  @CsvSource({"in.cgns, out.h5", "in.msh, out.cgns", "in.h5, out.msh.gz", "in.ah5, out.vtu"})
  void anInterruptAtAnyStepIsACancellationAndLeavesNoFile(String input, String output) {
    MeshConv plain = MeshConv.create().with(Context.THREADS, 1);
    plain.write(Meshes.box(2), folder.resolve(input));
    AtomicInteger steps = new AtomicInteger();
    plain
        .progress((stage, fraction) -> steps.incrementAndGet())
        .convert(folder.resolve(input), folder.resolve("first-" + output));
    for (int step = 0; step < steps.get(); step++) {
      AtomicInteger left = new AtomicInteger(step);
      MeshConv converter =
          plain.progress(
              (stage, fraction) -> {
                if (left.decrementAndGet() == 0) {
                  Thread.currentThread().interrupt();
                }
              });
      if (step == 0) {
        Thread.currentThread().interrupt();
      }
      assertCancelled(() -> converter.convert(folder.resolve(input), folder.resolve(output)));
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(input, "first-" + output);
  }

  @Test
  void soItIsInEveryOtherCall() throws IOException {
    Path cgns = folder.resolve("a.cgns");
    Path hopr = folder.resolve("a.h5");
    MeshConv converter = MeshConv.create();
    converter.with(CgnsFormat.POLYHEDRA, true).write(Meshes.box(2), cgns);
    converter.write(Meshes.box(2), hopr);
    Path parameters = Files.writeString(folder.resolve("a.ini"), Texts.BOX_INI);
    List<ThrowingCallable> calls =
        List.of(
            () -> converter.info(cgns),
            () -> converter.check(hopr),
            () -> converter.diff(cgns, hopr),
            () -> converter.run(parameters, folder),
            () -> NgonLayout.INTERLACED.rewrite(cgns, folder.resolve("b.cgns")),
            () -> RankSlice.read(hopr, 0, 1),
            () -> BlockReader.open(cgns, Options.NONE),
            () -> SectionReader.open(cgns, "/Base/Zone/Faces"));
    for (ThrowingCallable call : calls) {
      Thread.currentThread().interrupt();
      assertCancelled(call);
    }
  }

  /** Does all its work while the JVM ends. */
  static final class LastWords {
    private LastWords() {}

    public static void main(String[] words) {
      Runnable work =
          () -> {
            MeshConv.create().write(Meshes.box(2), Path.of("a.msh.gz"));
            MeshConv.create().convert(Path.of("a.msh.gz"), Path.of("a.h5"));
          };
      Runtime.getRuntime().addShutdownHook(new Thread(work));
    }
  }

  @Test
  void writingWorksInsideAShutdownHook() throws Exception {
    Program program =
        Program.run(
            folder,
            Program.JAVA,
            "-cp",
            System.getProperty("java.class.path"),
            LastWords.class.getName());
    assertThat(program.err()).isEmpty();
    assertThat(MeshConv.create().read(folder.resolve("a.h5")).cellCount()).isEqualTo(8);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.msh.gz", "a.h5");
  }
}
