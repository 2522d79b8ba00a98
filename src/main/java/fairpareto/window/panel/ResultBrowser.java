package fairpareto.window.panel;

import fairpareto.data.notice.Suggestion;
import fairpareto.model.Fit;
import fairpareto.model.FrontModel;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.apache.commons.lang3.function.Failable;
import weka.core.Instances;

/**
 * One result, with its views and the buttons that save it. It keeps the user's edits, such as a new
 * name or a move by hand, and can undo them.
 */
public final class ResultBrowser extends JPanel {
  public static final String SELECTED_POINT = "selectedPoint";

  /** The property that holds the {@link ClusterResult} as it was last edited. */
  public static final String RESULT = "result";

  private static final long serialVersionUID = 1L;

  private final transient Optional<Consumer<Suggestion>> rerun;
  private final transient Deque<ClusterResult> earlierStates = new ArrayDeque<>();
  private final SaveBar saves;
  private transient ClusterResult result;
  private ResultViews views;

  /**
   * Starts at the result's own point. The earlier fronts must have the same axes. A host that can
   * run again applies the suggestions.
   */
  public ResultBrowser(
      ClusterResult result, List<FrontModel> earlier, Optional<Consumer<Suggestion>> rerun) {
    super(new BorderLayout(0, 2));
    this.result = result;
    this.rerun = rerun;
    saves = new SaveBar(this, result.fit());
    views =
        result
            .fit()
            .match(
                front -> new FrontViews(this, front, earlier),
                split -> new SplitViews(this, split));
    add(views);
    add(saves, BorderLayout.SOUTH);
    setPreferredSize(new Dimension(1240, 600));
    registerKeyboardAction(
        press -> undo(), KeyStroke.getKeyStroke("control Z"), WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
  }

  /**
   * Proposes to save rows in the format of the file that they came from, if that can be written.
   */
  public void proposeFormatOf(String file) {
    saves.proposeFormatOf(file);
  }

  /** Puts a button of the host's after those that save. */
  public void addButton(JButton button) {
    saves.addButton(button);
  }

  /** Shows the verdict on a test set too, at whichever point is selected. */
  public void judge(Instances testSet) {
    if (views instanceof FrontViews front) {
      front.judge(new NewRows("The test set", testSet, List.of(), false));
    }
  }

  public int selected() {
    return views.selected();
  }

  public void select(int point) {
    views.select(point);
  }

  public void focusMainView() {
    views.focusMainView();
  }

  ClusterResult result() {
    return result;
  }

  ResultViews views() {
    return views;
  }

  SaveBar saves() {
    return saves;
  }

  Optional<Consumer<Suggestion>> rerun() {
    return rerun;
  }

  void pointChanged(int before, int point) {
    firePropertyChange(SELECTED_POINT, before, point);
  }

  /**
   * Takes the fit that the change gives in place of the present one. If it is refused, the user is
   * told why.
   */
  void edit(Supplier<Fit> change) {
    Widgets.attempt(
        this,
        () -> {
          Fit edited = change.get();
          earlierStates.push(result);
          show(Failable.get(() -> result.with(edited)));
        });
  }

  void rename(int cluster, String name) {
    edit(() -> result.pickedAt(selected()).renaming(cluster, name, result.rows()));
  }

  boolean canUndo() {
    return !earlierStates.isEmpty();
  }

  void undo() {
    if (canUndo()) {
      show(earlierStates.pop());
    }
  }

  private void show(ClusterResult edited) {
    ClusterResult before = result;
    result = edited;
    ResultViews next = views.showing(edited);
    if (!next.equals(views)) {
      remove(views);
      views = next;
      add(next);
      validate();
      next.focusMainView();
    }
    saves.say("");
    firePropertyChange(RESULT, before, edited);
  }
}
