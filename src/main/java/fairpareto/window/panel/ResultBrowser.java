package fairpareto.window.panel;

import fairpareto.data.notice.Suggestion;
import fairpareto.data.table.FileNames;
import fairpareto.model.FrontModel;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.apache.commons.lang3.Strings;

/** The views of one result, kept on one selected point. */
public abstract class ResultBrowser extends JPanel {
  public static final String SELECTED_POINT = "selectedPoint";

  private static final long serialVersionUID = 1L;

  private String rowFormat = FileNames.TABLES.get(0);

  ResultBrowser() {
    super(new BorderLayout(0, 2));
  }

  /**
   * Starts at the result's own point. The earlier fronts must have the same axes. A host that can
   * run again applies the suggestions.
   */
  public static ResultBrowser of(
      ClusterResult result, List<FrontModel> earlier, Optional<Consumer<Suggestion>> rerun) {
    return result
        .fit()
        .match(
            front -> new FrontBrowser(result, front, earlier, rerun),
            split -> new SplitBrowser(result, split, rerun));
  }

  /**
   * Proposes to save rows in the format of the file that they came from, if that can be written.
   */
  public void proposeFormatOf(String file) {
    String format = FileNames.extension(Strings.CI.removeEnd(file, ".gz"));
    rowFormat =
        List.of("txt", "tsv", "data").contains(format)
            ? "csv"
            : FileNames.TABLES.contains(format) ? format : rowFormat;
  }

  String rowFormat() {
    return rowFormat;
  }

  /** Puts a button of the host's after those that save. */
  public void addButton(JButton button) {
    Widgets.all(this, SaveBar.class).forEach(saves -> saves.addButton(button));
  }

  public abstract int selected();

  public abstract void select(int point);

  public abstract void focusMainView();
}
