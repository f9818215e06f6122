package example;

import java.nio.file.Path;
import org.meshconv.convert.MeshConv;
import org.meshconv.spi.Report;

/** Converts the first file into the second. */
public final class Convert {
  private Convert() {}

  /** Prints what was written, and what was lost. */
  public static void main(String[] words) {
    Report report = MeshConv.create().convert(Path.of(words[0]), Path.of(words[1]));
    report.summary().ifPresent(summary -> System.out.println(summary.elements()));
    report.notes().forEach(System.out::println);
  }
}
