package fairpareto.window.questions;

import fairpareto.data.prepare.Groups;
import fairpareto.engine.run.Limits;
import fairpareto.window.widgets.Widgets;
import java.awt.Component;
import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.reflect.FieldUtils;
import weka.core.Attribute;
import weka.core.Instances;

/** Finds the data that is loaded in the Explorer or the Workbench that a component belongs to. */
public final class LoadedData {
  private LoadedData() {}

  /** Empty in other windows, such as Knowledge Flow's, and before a file is opened. */
  public static Optional<Instances> near(Component component) {
    return tabNear(component).map(weka.gui.explorer.PreprocessPanel::getInstances);
  }

  /**
   * The name of the file that was last chosen in Preprocess, or else that was named at the launch,
   * or "". Weka has no getter for either.
   */
  public static String fileNear(Component component) {
    return tabNear(component)
        .map(
            Failable.asFunction(
                tab -> (JFileChooser) FieldUtils.readField(tab, "m_FileChooser", true)))
        .map(JFileChooser::getSelectedFile)
        .map(File::getName)
        .or(LoadedData::namedAtLaunch)
        .orElse("");
  }

  private static Optional<String> namedAtLaunch() {
    return Optional.ofNullable(System.getProperty("sun.java.command"))
        .flatMap(
            command ->
                Stream.of(StringUtils.split(command))
                    .skip(1)
                    .filter(word -> word.matches("(?i).*\\.(csv|tsv|txt|xlsx|arff)(\\.gz)?"))
                    .findFirst());
  }

  private static Optional<weka.gui.explorer.PreprocessPanel> tabNear(Component component) {
    for (Component owner = component; owner != null; owner = owner.getParent()) {
      if (owner instanceof java.awt.Window window) {
        Optional<weka.gui.explorer.PreprocessPanel> tab =
            Stream.concat(
                    Widgets.all(window, weka.gui.explorer.PreprocessPanel.class),
                    // The Workbench keeps only the tab in view among its components.
                    Widgets.all(window, weka.gui.GUIApplication.class)
                        .map(weka.gui.GUIApplication::getMainPerspective)
                        .filter(weka.gui.explorer.PreprocessPanel.class::isInstance)
                        .map(weka.gui.explorer.PreprocessPanel.class::cast))
                .findFirst();
        if (tab.isPresent()) {
          return tab;
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the column can make groups as it is: labels, or a few whole-number codes. */
  public static boolean makesGroups(Instances data, int column) {
    Attribute attribute = data.attribute(column);
    if (attribute.type() != Attribute.NUMERIC) {
      return attribute.isNominal()
          || (attribute.isString() && attribute.numValues() <= Limits.MAX_GROUPS);
    }
    return Groups.isCoded(data, column);
  }
}
