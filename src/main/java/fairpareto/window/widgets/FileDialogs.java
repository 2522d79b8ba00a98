package fairpareto.window.widgets;

import fairpareto.data.table.FileNames;
import fairpareto.data.text.Names;
import java.awt.Component;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks for files to read and to write. All windows share the folder that was last used. */
public final class FileDialogs {
  private static File folder = new File(System.getProperty("user.dir"));

  private FileDialogs() {}

  /** Empty if the user cancels. */
  public static Optional<String> toOpen(Component parent, String title) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setDialogTitle(title);
    if (chooser.showOpenDialog(SwingUtilities.getRoot(parent)) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    folder = chooser.getCurrentDirectory();
    return Optional.of(chooser.getSelectedFile().getPath());
  }

  /**
   * A file with one of the extensions, of which the first is proposed. One that exists is given
   * only if the user agrees to replace it.
   */
  public static Optional<String> toSave(
      Component parent, String title, String proposedName, List<String> formats) {
    Component window = SwingUtilities.getRoot(parent);
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setDialogTitle(title);
    chooser.setAcceptAllFileFilterUsed(false);
    formats.forEach(
        format ->
            chooser.addChoosableFileFilter(
                new FileNameExtensionFilter(
                    format.toUpperCase(Locale.ROOT) + " (*." + format + ")", format)));
    chooser.setSelectedFile(new File(proposedName));
    while (chooser.showSaveDialog(window) == JFileChooser.APPROVE_OPTION) {
      folder = chooser.getCurrentDirectory();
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
                  window,
                  "The file " + Names.quote(new File(file).getName()) + " exists. Replace it?",
                  "Replace file",
                  JOptionPane.YES_NO_OPTION,
                  JOptionPane.WARNING_MESSAGE)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }
}
