package fairpareto.window.panel;

import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.table.FileNames;
import fairpareto.data.table.ModelFile;
import fairpareto.data.table.TableWriter;
import fairpareto.data.table.WholeFile;
import fairpareto.data.text.Names;
import fairpareto.data.text.Quoting;
import fairpareto.model.Fit;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.report.chart.ChartFile;
import fairpareto.report.present.Lists;
import fairpareto.report.present.Page;
import fairpareto.report.present.ParetoSet;
import fairpareto.report.present.RuleTable;
import fairpareto.report.present.Tables;
import fairpareto.window.widgets.FileDialogs;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import weka.core.Instances;

/**
 * One button that saves the rows, a menu for all else, and the button for new rows. Files are
 * written off the event thread.
 */
final class SaveBar extends JPanel {
  private static final long serialVersionUID = 1L;

  /** What is on screen when a button is pressed. */
  record Shown(int point, boolean refit, List<FrontModel> earlier) {}

  /** Writes one file. */
  interface Saver {
    void save(Path file, String extension) throws Exception;
  }

  private final ResultBrowser browser;
  private final JPanel buttons = Widgets.row();
  private final JLabel status = Widgets.plainText(new JLabel(" "));
  private String rowFormat = FileNames.TABLES.get(0);

  SaveBar(ResultBrowser browser, Fit fit) {
    super(new BorderLayout());
    this.browser = browser;
    JButton rows =
        Widgets.button(
            "Save rows...", KeyEvent.VK_O, "Your table, with each row's cluster", this::saveRows);
    rows.setFont(rows.getFont().deriveFont(Font.BOLD));
    JButton more =
        Widgets.button(
            "More \u25be",
            KeyEvent.VK_D,
            "Lists of names, a web page, the model and pictures",
            () -> {});
    more.addActionListener(
        press -> {
          JPopupMenu menu = menu(browser.result(), browser.views().shown());
          menu.show(more, 0, -menu.getPreferredSize().height);
        });
    addButton(rows);
    addButton(more);
    addButton(
        Widgets.button(
            "Place new rows...",
            KeyEvent.VK_P,
            fit.asFront().isPresent()
                ? "Gives the rows of another file their clusters, and tests them"
                : "Adds the people of another file, and moves as few others as it can",
            this::openNewRows));
    status.setFont(status.getFont().deriveFont(Font.PLAIN));
    add(buttons, BorderLayout.WEST);
    add(status);
  }

  void addButton(JButton button) {
    buttons.add(button);
  }

  void proposeFormatOf(String file) {
    String format = FileNames.extension(Strings.CI.removeEnd(file, ".gz"));
    rowFormat =
        List.of("txt", "tsv", "data").contains(format)
            ? "csv"
            : FileNames.TABLES.contains(format) ? format : rowFormat;
  }

  void say(String message) {
    status.setText(StringUtils.defaultIfEmpty(message, " "));
    status.setToolTipText(message.isEmpty() ? null : " " + message);
  }

  private JPopupMenu menu(ClusterResult result, Shown shown) {
    int point = shown.point();
    Optional<FrontFit> front = result.fit().asFront();
    JPopupMenu menu = new JPopupMenu();
    offer(
        menu,
        "lists",
        "Who is in each cluster, by name, to print",
        FileOptions.LISTS_OUT.formats(),
        (file, extension) -> Lists.write(result.at(point), file, extension));
    offer(
        menu,
        "page",
        "One web page to hand on. It names nobody.",
        FileNames.PAGES,
        (file, extension) ->
            Page.write(result.pickedAt(point), Optional.empty(), result.commandWithData(), file));
    if (front.filter(fit -> !fit.model().front().rules().isEmpty()).isPresent()) {
      offer(
          menu,
          "rule",
          "The rule, to apply in a spreadsheet or in SQL",
          FileNames.RULES,
          (file, extension) -> RuleTable.write(result.at(point), file, extension));
    }
    offer(
        menu,
        "model",
        "A model of what is shown. It holds your rows.",
        List.of("model"),
        (file, extension) ->
            ModelFile.write(result.fixedAt(point), result.header(), result.ignored(), file));
    front.ifPresent(
        fit -> {
          offer(
              menu,
              "front",
              "The Pareto set, one row for each point",
              FileNames.TABLES,
              (file, extension) -> TableWriter.write(ParetoSet.of(fit), file, extension));
          offer(
              menu,
              "chart",
              "The chart of the whole front",
              FileNames.PICTURES,
              (file, extension) ->
                  ChartFile.write(
                      fit.selecting(Selection.point(point)).selected(),
                      shown.refit(),
                      shown.earlier(),
                      file,
                      extension));
        });
    JMenu pictures = new JMenu("Save a picture of");
    browser
        .views()
        .pictures()
        .forEach(view -> pictures.add(view.name()).addActionListener(pick -> savePicture(view)));
    menu.add(pictures);
    menu.addSeparator();
    menu.add("Copy options").addActionListener(pick -> copyOptions(result, point));
    return menu;
  }

  private void offer(JPopupMenu menu, String what, String tip, List<String> formats, Saver saver) {
    JMenuItem item = menu.add("Save " + what + "...");
    item.setToolTipText(tip);
    item.addActionListener(pick -> save(what, formats, saver));
  }

  private void saveRows() {
    ClusterResult result = browser.result();
    int point = browser.selected();
    saveTable("rows", () -> Tables.assignments(result.at(point), result.rows()));
  }

  /** In the format that the user's rows came in, unless they choose another. */
  void saveTable(String what, Supplier<Instances> table) {
    save(
        what,
        Stream.concat(Stream.of(rowFormat), FileNames.TABLES.stream()).distinct().toList(),
        (file, extension) -> TableWriter.write(table.get(), file, extension));
  }

  private void savePicture(ViewLayout.View view) {
    BufferedImage image = ViewPicture.of(view.component());
    save(
        Names.key(view.name()) + " view",
        List.of("png"),
        (file, extension) -> WholeFile.write(file, output -> ChartFile.writePng(image, output)));
  }

  private void copyOptions(ClusterResult result, int point) {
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

  private void openNewRows() {
    Fit fit = browser.result().fit();
    FileDialogs.toOpen(this, "Place new rows")
        .ifPresent(
            file ->
                Widgets.inBackground(
                    this, () -> NewRows.read(file, fit), rows -> browser.views().place(rows)));
  }

  private void save(String what, List<String> formats, Saver saver) {
    String name =
        what.replace(' ', '-')
            + (what.equals("front") || browser.result().fit().asFront().isEmpty()
                ? ""
                : "-point" + browser.selected());
    FileDialogs.toSave(this, "Save " + what, name, formats)
        .ifPresent(
            file -> {
              say("");
              Widgets.inBackground(
                  this,
                  () -> {
                    saver.save(
                        FileNames.writable("The file", file, formats), FileNames.format(file));
                    return file;
                  },
                  saved -> say("Saved " + saved));
            });
  }
}
