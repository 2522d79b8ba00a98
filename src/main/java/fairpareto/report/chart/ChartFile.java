package fairpareto.report.chart;

import fairpareto.FairParetoException;
import fairpareto.data.table.WholeFile;
import fairpareto.data.text.Names;
import fairpareto.model.FrontModel;
import fairpareto.model.SelectedPoint;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.JFreeChart;
import org.jfree.svg.SVGGraphics2D;

/** Saves the chart of a front, always on white. */
public final class ChartFile {

  private static final Rectangle PAGE = new Rectangle(860, 540);
  private static final int PIXELS_PER_UNIT = 2;

  private ChartFile() {}

  /** SVG if the extension says so, else PNG. */
  public static void write(
      SelectedPoint selected,
      boolean refit,
      List<FrontModel> earlier,
      Path file,
      String extension) {
    try {
      JFreeChart chart = titledChart(selected, refit, earlier);
      WholeFile.write(
          file,
          output -> {
            if (extension.equals("svg")) {
              output.write(svg(chart).getBytes(StandardCharsets.UTF_8));
            } else {
              writePng(
                  chart.createBufferedImage(
                      PIXELS_PER_UNIT * PAGE.width,
                      PIXELS_PER_UNIT * PAGE.height,
                      PAGE.width,
                      PAGE.height,
                      null),
                  output);
            }
          });
    } catch (LinkageError | InternalError noFonts) {
      throw new FairParetoException(
          "Cannot draw "
              + file
              + ", as this Java has no fonts or graphics libraries. Install fontconfig"
              + " and a font such as DejaVu, or drop -plot-out.",
          noFonts);
    }
  }

  /** ImageIO would buffer in the temporary folder, which may not be writable. */
  public static void writePng(BufferedImage image, OutputStream output) throws IOException {
    try (ImageOutputStream buffer = new MemoryCacheImageOutputStream(output)) {
      ImageIO.write(image, "png", buffer);
    }
  }

  private static JFreeChart titledChart(
      SelectedPoint selected, boolean refit, List<FrontModel> earlier) {
    FrontModel model = selected.model();
    Theme theme = new Theme(false);
    FrontChart front = new FrontChart(model, theme, selected.point(), refit);
    front.showEarlier(earlier);
    JFreeChart chart = front.chart();
    chart.setTitle(
        theme.title(
            "Cost against fairness by "
                + Names.shorten(model.sensitiveNames(), 60)
                + ", k = "
                + model.clusters(),
            Theme.FONT.deriveFont(Font.BOLD, 16f)));
    chart.addSubtitle(0, theme.title("Front: " + model.wording().quality(true), Theme.FONT));
    chart.addSubtitle(
        0,
        theme.title(
            "Point " + selected.point() + ": " + model.wording().tradeOff(selected.point()),
            Theme.FONT));
    return chart;
  }

  private static String svg(JFreeChart chart) {
    SVGGraphics2D graphics = new SVGGraphics2D(PAGE.width, PAGE.height);
    // The default prefix holds the time, which would make each file different.
    graphics.setDefsKeyPrefix("front");
    chart.draw(graphics, PAGE);
    // JFreeSVG's own document names a DTD, which some readers would try to download.
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + graphics.getSVGElement() + "\n";
  }
}
