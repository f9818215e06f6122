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
import org.meshconv.model.Mesh;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;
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
  private static final Option<Size> SIZE =
      Option.of(
          "size",
          "W,H",
          "the picture's size in pixels (default: 1200,800)",
          Size.class,
          Size::parse);

  /** A picture's size in pixels. */
  private record Size(int width, int height) {
    static final Size DEFAULT = new Size(1200, 800);
    private static final int LEAST = 100;
    private static final int MOST = 4000;

    static Size parse(String text) {
      List<String> values = OptionValues.list(text.replace('x', ','), 2, "WIDTH,HEIGHT");
      return new Size(
          OptionValues.whole(values.get(0), LEAST, MOST),
          OptionValues.whole(values.get(1), LEAST, MOST));
    }
  }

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
  public ExitStatus run(Invocation call) {
    List<Path> paths = call.paths(2);
    Path input = paths.get(0);
    Path output = paths.get(1);
    Invocation.requireDistinct(input, output);
    if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new UsageException(output + ": the picture's name must end in .png");
    }
    AtomicFile.requireWritable(output);
    Context context = call.inspecting();
    Mesh mesh = call.pipeline().read(input, context);
    BufferedImage picture = Invocation.namingFile(input, () -> draw(mesh, context));
    AtomicFile.write(
        output,
        temporary -> {
          ImageIO.setUseCache(false);
          try (OutputStream out = Files.newOutputStream(temporary)) {
            ImageIO.write(picture, "png", out);
          }
        });
    call.console().summary("wrote " + output, new Report());
    return ExitStatus.DONE;
  }

  private static BufferedImage draw(Mesh mesh, Context context) {
    Options options = context.options();
    Scene scene =
        Scene.of(ResolvedMesh.resolve(mesh, context), options.all(ONLY), options.all(HIDE));
    Size size = options.get(SIZE).orElse(Size.DEFAULT);
    return scene.render(options.get(VIEW).orElseGet(scene::defaultView), size.width, size.height);
  }
}
