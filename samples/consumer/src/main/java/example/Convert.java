package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.MeshWalk;
import org.meshconv.convert.Picture;
import org.meshconv.spi.Report;

/** Converts the first file into the second, and looks at the result. */
public final class Convert {
  private Convert() {}

  /** Prints what was written, what was lost, and what the library finds in the result. */
  public static void main(String[] words) throws IOException {
    Path input = Path.of(words[0]);
    Path output = Path.of(words[1]);
    MeshConv converter = MeshConv.create();
    Report report = converter.convert(input, output);
    report.summary().ifPresent(summary -> System.out.println(summary.elements()));
    report.notes().forEach(System.out::println);

    MeshWalk walk = converter.walk(converter.read(output));
    System.out.println("format: " + converter.info(output).format());
    System.out.println("faults: " + converter.check(output).hasFaults());
    System.out.println("same: " + converter.diff(input, output).isSame());
    System.out.println("cells: " + walk.cells().count());
    System.out.println("boundary sides: " + walk.boundarySides().count());
    System.out.println("picture: " + converter.preview(output, Picture.DEFAULT).getWidth());

    Path sides = Path.of(output + ".sides");
    converter.convert(input, sides);
    System.out.println("listed by a plug-in: " + Files.readAllLines(sides).size());
  }
}
