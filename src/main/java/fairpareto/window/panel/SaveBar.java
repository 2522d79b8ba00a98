package fairpareto.window.panel;

import fairpareto.data.settings.Selection;
import fairpareto.data.table.FileNames;
import fairpareto.data.table.ModelFile;
import fairpareto.data.table.TableWriter;
import fairpareto.data.table.WholeFile;
import fairpareto.data.text.Names;
import fairpareto.data.text.Quoting;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.report.chart.ChartFile;
import fairpareto.report.present.Page;
import fairpareto.report.present.ParetoSet;
import fairpareto.report.present.RuleTable;
import fairpareto.report.present.Tables;
import java.awt.BorderLayout;
import java.awt.Insets;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.apache.commons.lang3.StringUtils;

/** The buttons that save what is selected. Files are written off the event thread. */
final class SaveBar extends JPanel {
  private static final long serialVersionUID = 1L;

  /** What is on screen when a button is pressed. */
  record Shown(int point, boolean refit, List<FrontModel> earlier) {}

  /** Writes one file. */
  private interface Saver {
    void save(Shown shown, Path file, String extension) throws Exception;
  }

  /** The folder of the last save, in any window. */
  private static File folder = new File(System.getProperty("user.dir"));

  private final transient ClusterResult result;
  private final transient Supplier<Shown> screen;
  private final JPanel buttons = Widgets.row();
  private final JLabel status = Widgets.plainText(new JLabel(" "));

  SaveBar(
      ClusterResult result,
      Supplier<Shown> screen,
      List<ViewLayout.View> views,
      Supplier<String> rowFormat) {
    super(new BorderLayout());
    this.result = result;
    this.screen = screen;
    addButton(
        Widgets.button(
            "Save rows...",
            KeyEvent.VK_O,
            "The rows, with their clusters at the selected point",
            () ->
                save(
                    "rows",
                    Stream.concat(Stream.of(rowFormat.get()), FileNames.TABLES.stream())
                        .distinct()
                        .toList(),
                    this::saveRows)));
    if (result
        .fit()
        .asFront()
        .filter(front -> !front.model().front().rules().isEmpty())
        .isPresent()) {
      addButton(ruleButton());
    }
    addButton(
        saving(
            "page",
            KeyEvent.VK_P,
            "One web page on the selected point, to hand on. It holds no rows.",
            List.of("html"),
            this::savePage));
    addButton(
        saving(
            "model",
            KeyEvent.VK_D,
            "A model fixed at the selected point. It holds the training rows.",
            List.of("model"),
            (shown, file, extension) ->
                ModelFile.write(
                    result.fixedAt(shown.point()), result.header(), result.ignored(), file)));
    result.fit().asFront().ifPresent(front -> frontButtons(front, views).forEach(this::addButton));
    addButton(
        Widgets.button(
            "Copy options",
            KeyEvent.VK_Y,
            "The options that give the selected point again",
            this::copyOptions));
    status.setBorder(BorderFactory.createEmptyBorder(0, 8, 2, 8));
    add(buttons, BorderLayout.NORTH);
    add(status);
  }

  void addButton(JButton button) {
    button.setMargin(new Insets(2, 4, 2, 4));
    buttons.add(button);
  }

  private List<JButton> frontButtons(FrontFit front, List<ViewLayout.View> views) {
    JPopupMenu pictures = new JPopupMenu();
    views.forEach(view -> pictures.add(view.name()).addActionListener(pick -> savePicture(view)));
    JButton picture =
        Widgets.button("Save view...", KeyEvent.VK_V, "Any other view, as a picture", () -> {});
    picture.addActionListener(
        press -> pictures.show(picture, 0, -pictures.getPreferredSize().height));
    return List.of(
        saving(
            "front",
            KeyEvent.VK_F,
            "The Pareto set, one row for each point",
            FileNames.TABLES,
            (shown, file, extension) -> TableWriter.write(ParetoSet.of(front), file, extension)),
        saving(
            "chart",
            KeyEvent.VK_H,
            "The chart of the whole front",
            FileNames.PICTURES,
            (shown, file, extension) ->
                ChartFile.write(
                    front.selecting(Selection.point(shown.point())).selected(),
                    shown.refit(),
                    shown.earlier(),
                    file,
                    extension)),
        picture);
  }

  private JButton ruleButton() {
    return saving(
        "rule",
        KeyEvent.VK_J,
        "The selected point's rule, to apply in a spreadsheet or in SQL",
        FileNames.RULES,
        (shown, file, extension) -> RuleTable.write(result.at(shown.point()), file, extension));
  }

  void say(String message) {
    status.setText(StringUtils.defaultIfEmpty(message, " "));
  }

  private JButton saving(String what, int mnemonic, String tip, List<String> formats, Saver saver) {
    return Widgets.button("Save " + what + "...", mnemonic, tip, () -> save(what, formats, saver));
  }

  private void saveRows(Shown shown, Path file, String extension) {
    TableWriter.write(Tables.assignments(result.at(shown.point()), result.rows()), file, extension);
  }

  private void savePage(Shown shown, Path file, String extension) throws Exception {
    Page.write(result.pickedAt(shown.point()), Optional.empty(), result.commandWithData(), file);
  }

  private void savePicture(ViewLayout.View view) {
    BufferedImage image = ViewPicture.of(view.component());
    save(
        Names.key(view.name()).replace(' ', '-') + "-view",
        List.of("png"),
        (shown, file, extension) ->
            WholeFile.write(file, output -> ChartFile.writePng(image, output)));
  }

  private void copyOptions() {
    int point = screen.get().point();
    Widgets.inBackground(
        this,
        () -> result.wordsFor(point),
        words -> {
          String command = Quoting.line(words);
          getToolkit().getSystemClipboard().setContents(new StringSelection(command), null);
          say(
              (words.stream().allMatch(Quoting::suitsWeka)
                      ? "Copied: "
                      : "Copied for a shell; Weka's own dialog cannot read these quotes: ")
                  + command);
        });
  }

  private static void remember(File chosen) {
    folder = chosen;
  }

  private void save(String what, List<String> formats, Saver saver) {
    Shown shown = screen.get();
    int point = shown.point();
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setDialogTitle("Save " + what);
    chooser.setAcceptAllFileFilterUsed(false);
    formats.forEach(
        format ->
            chooser.addChoosableFileFilter(
                new FileNameExtensionFilter(
                    format.toUpperCase(Locale.ROOT) + " (*." + format + ")", format)));
    chooser.setSelectedFile(new File(what.equals("front") ? what : what + "-point" + point));
    while (chooser.showSaveDialog(getTopLevelAncestor()) == JFileChooser.APPROVE_OPTION) {
      remember(chooser.getCurrentDirectory());
      String typed = chooser.getSelectedFile().getPath();
      String file =
          FileNames.hasFormat(typed, formats)
              ? typed
              : typed
                  + "."
                  + (chooser.getFileFilter() instanceof FileNameExtensionFilter filter
                      ? filter.getExtensions()[0]
                      : formats.get(0));
      if (!new File(file).exists()
          || JOptionPane.YES_OPTION
              == JOptionPane.showConfirmDialog(
                  getTopLevelAncestor(),
                  "The file " + Names.quote(new File(file).getName()) + " exists. Replace it?",
                  "Replace file",
                  JOptionPane.YES_NO_OPTION,
                  JOptionPane.WARNING_MESSAGE)) {
        say("");
        Widgets.inBackground(
            this,
            () -> {
              saver.save(
                  shown, FileNames.writable("The file", file, formats), FileNames.format(file));
              return file;
            },
            saved -> status.setText("Saved " + saved));
        return;
      }
    }
  }
}
