package fairpareto.window.panel;

import fairpareto.window.people.PeopleView;
import fairpareto.window.widgets.TrackingPanel;
import fairpareto.window.widgets.Widgets;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import javax.swing.JScrollPane;

/**
 * A view as an image, with what is scrolled out of sight. The table shows only the rows in view.
 */
final class ViewPicture {
  private static final Dimension LEAST = new Dimension(760, 300);
  private static final int TALLEST = 12_000;
  private static final int PIXELS_PER_UNIT = 2;

  private ViewPicture() {}

  /** On the event thread. The view is laid out at the picture's size, and then put back. */
  static BufferedImage of(JComponent view) {
    if (view instanceof PeopleView people) {
      people.fillNow();
    }
    boolean whole =
        view instanceof JScrollPane pane && pane.getViewport().getView() instanceof TrackingPanel;
    JComponent content = whole ? (JComponent) ((JScrollPane) view).getViewport().getView() : view;
    Dimension size = content.getSize();
    resize(content, Math.max(LEAST.width, size.width), Math.max(LEAST.height, size.height));
    // Wrapped text knows its height only once it has its width.
    for (int pass = 0; whole && pass < 2; pass++) {
      resize(content, content.getWidth(), Math.min(TALLEST, content.getPreferredSize().height));
    }
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_UNIT * content.getWidth(),
            PIXELS_PER_UNIT * Math.max(1, content.getHeight()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
    content.print(graphics);
    graphics.dispose();
    resize(content, size.width, size.height);
    content.revalidate();
    return image;
  }

  private static void resize(JComponent content, int width, int height) {
    content.setSize(width, height);
    Widgets.all(content, Container.class).toList().forEach(Container::invalidate);
    Widgets.all(content, Container.class).toList().forEach(Container::doLayout);
  }
}
