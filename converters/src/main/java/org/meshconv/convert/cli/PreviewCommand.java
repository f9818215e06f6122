package org.meshconv.convert.cli;

import java.awt.image.BufferedImage;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.meshconv.convert.Picture;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.convert.preview.View;
import org.meshconv.io.AtomicFile;
import org.meshconv.io.OptionValues;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** {@code meshconv preview}. */
final class PreviewCommand implements Command {
  private static final Option<String> VIEW =
      Option.of(
          "view",
          "FROM",
          "look from x, -x, y, -y, z, -z, iso, or AZIMUTH,ELEVATION in degrees (default: iso, or"
              + " straight at a flat mesh)",
          String.class,
          text -> {
            View.parse(text);
            return text;
          });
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
  private static final Option<Picture> SIZE =
      Option.of(
          "size",
          "W,H",
          "the picture's size in pixels (default: 1200,800)",
          Picture.class,
          PreviewCommand::ofSize);

  private static Picture ofSize(String text) {
    List<String> values = OptionValues.list(text.replace('x', ','), 2, "WIDTH,HEIGHT");
    return Picture.DEFAULT.size(
        OptionValues.whole(values.get(0), 0, Integer.MAX_VALUE),
        OptionValues.whole(values.get(1), 0, Integer.MAX_VALUE));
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
    Path input = Invocation.input(paths.get(0));
    Path output = paths.get(1);
    Invocation.requireDistinct(input, output);
    if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new UsageException(output + ": the picture's name must end in .png");
    }
    AtomicFile.requireWritable(output);
    BufferedImage picture = call.converter().preview(input, picture(call.options()));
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

  private static Picture picture(Options options) {
    Picture picture = options.get(SIZE).orElse(Picture.DEFAULT);
    for (String pattern : options.all(ONLY)) {
      picture = picture.only(pattern);
    }
    for (String pattern : options.all(HIDE)) {
      picture = picture.hide(pattern);
    }
    return options.get(VIEW).map(picture::view).orElse(picture);
  }
}
