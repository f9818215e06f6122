package org.meshconv.convert.cli;

import java.awt.image.BufferedImage;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.convert.preview.Scene;
import org.meshconv.convert.preview.View;
import org.meshconv.io.AtomicFile;
import org.meshconv.io.OptionValues;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/** {@code meshconv preview}. */
final class PreviewCommand implements Command {
  private static final Option<View> VIEW =
      Option.of(
          "view",
          "FROM",
          "look from x, -x, y, -y, z, -z, iso, or AZIMUTH,ELEVATION in degrees (default: iso, or"
              + " straight at a flat mesh)",
          View.class,
          View::parse);
  private static final Option<String> ONLY =
      Option.of(
              "only",
              "NAME",
              "show only the boundaries that match NAME (with * and ?), and zoom to them;"
                  + " repeatable",
              String.class,
              text -> text)
          .repeatable();
  private static final Option<String> HIDE =
      Option.of(
              "hide",
              "NAME",
              "hide the boundaries that match NAME; repeatable",
              String.class,
              text -> text)
          .repeatable();
  private static final Option<Index> SIZE =
      Option.of(
          "size",
          "W,H",
          "the picture's size in pixels (default: 1200,800)",
          Index.class,
          text -> {
            List<String> values = OptionValues.list(text.replace('x', ','), 2, "WIDTH,HEIGHT");
            return new Index(
                OptionValues.whole(values.get(0), 100, 4000),
                OptionValues.whole(values.get(1), 100, 4000),
                1);
          });

  @Override
  public String name() {
    return "preview";
  }

  @Override
  public String operands() {
    return "FILE OUT.png";
  }

  @Override
  public String purpose() {
    return "draw the surface, with a colour for each boundary";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    return GeneralOptions.forReading(VIEW, ONLY, HIDE, SIZE);
  }

  @Override
  public int run(Invocation call) {
    List<Path> paths = call.paths(2);
    Invocation.requireDistinct(paths.get(0), paths.get(1));
    if (!paths.get(1).toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new UsageException(paths.get(1) + ": the picture's name must end in .png");
    }
    AtomicFile.requireWritable(paths.get(1));
    Context context = call.inspecting();
    Mesh mesh = call.pipeline().read(paths.get(0), context);
    Index size = call.options().get(SIZE).orElse(new Index(1200, 800, 1));
    BufferedImage picture =
        Invocation.about(
            paths.get(0),
            () -> {
              Scene scene =
                  new Scene(
                      ResolvedMesh.resolve(mesh, context),
                      call.options().all(ONLY),
                      call.options().all(HIDE));
              return scene.render(
                  call.options().get(VIEW).orElseGet(scene::defaultView), size.i(), size.j());
            });
    AtomicFile.write(
        paths.get(1),
        temporary -> {
          ImageIO.setUseCache(false);
          try (OutputStream out = Files.newOutputStream(temporary)) {
            ImageIO.write(picture, "png", out);
          }
        });
    call.console().summary("wrote " + paths.get(1), new Report());
    return 0;
  }
}
