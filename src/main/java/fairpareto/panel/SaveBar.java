package fairpareto.panel;

import fairpareto.chart.ChartFile;
import fairpareto.present.Tables;
import fairpareto.table.FileNames;
import fairpareto.table.ModelFile;
import fairpareto.table.TableWriter;
import fairpareto.text.Names;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.datatransfer.StringSelection;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.filechooser.FileNameExtensionFilter;

/** The buttons that save what is selected. Files are written off the event thread. */
final class SaveBar extends JPanel {
  private static final long serialVersionUID = 1L;

  /** Writes one file, for the point that was selected when the button was pressed. */
  private interface Saver {
    void save(int point, Path file, String extension) throws Exception;
  }

  private final transient IntSupplier selection;
  private final JLabel status = Widgets.plainText(new JLabel());
  private File folder = new File(System.getProperty("user.dir"));

  SaveBar(ClusterResult result, IntSupplier selection, BooleanSupplier showsRefit) {
    super(new BorderLayout(8, 0));
    this.selection = selection;
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 6, 4));
    buttons.add(
        Widgets.button(
            "Save rows...",
            "The rows, with their clusters at the selected point",
            () ->
                save(
                    "rows",
                    FileNames.TABLES,
                    (point, file, extension) ->
                        TableWriter.write(
                            Tables.assignments(result.at(point), result.rows()),
                            file,
                            extension))));
    buttons.add(
        Widgets.button(
            "Save model...",
            "A model fixed at the selected point. It holds the training rows.",
            () ->
                save(
                    "model",
                    List.of("model"),
                    (point, file, extension) ->
                        ModelFile.write(
                            result.fixedAt(point), result.header(), result.ignored(), file))));
    buttons.add(
        Widgets.button(
            "Save front...",
            "The Pareto set, one row for each point",
            () ->
                save(
                    "front",
                    FileNames.TABLES,
                    (point, file, extension) ->
                        TableWriter.write(
                            Tables.paretoSet(result.selected().model()), file, extension))));
    buttons.add(
        Widgets.button(
            "Save chart...",
            "The chart of the whole front",
            () -> {
              boolean refit = showsRefit.getAsBoolean();
              save(
                  "chart",
                  FileNames.PICTURES,
                  (point, file, extension) ->
                      ChartFile.write(result.at(point).selected(), refit, file, extension));
            }));
    buttons.add(
        Widgets.button(
            "Copy options",
            "The options that give the selected point again",
            () -> copyOptions(result)));
    add(buttons, BorderLayout.WEST);
    add(status);
  }

  private void copyOptions(ClusterResult result) {
    int point = selection.getAsInt();
    Widgets.inBackground(
        this,
        () -> result.commandFor(point),
        command -> {
          getToolkit().getSystemClipboard().setContents(new StringSelection(command), null);
          status.setText("Copied: " + command);
        });
  }

  private void save(String what, List<String> formats, Saver saver) {
    int point = selection.getAsInt();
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
      folder = chooser.getCurrentDirectory();
      String typed = chooser.getSelectedFile().getPath();
      String file =
          formats.contains(FileNames.extension(typed))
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
        status.setText("");
        Widgets.inBackground(
            this,
            () -> {
              saver.save(
                  point, FileNames.writable("The file", file, formats), FileNames.extension(file));
              return file;
            },
            saved -> status.setText("Saved " + saved));
        return;
      }
    }
  }
}
