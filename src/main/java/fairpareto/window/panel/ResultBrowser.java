package fairpareto.window.panel;
import javax.swing.JPanel;
import java.util.Optional;
import java.util.function.Consumer;
import java.awt.BorderLayout;
import java.util.List;
import fairpareto.model.FittedModel;

import fairpareto.data.text.Cure;

/** The views of one result, kept on one selected point. */
public abstract class ResultBrowser extends JPanel {
  public static final String SELECTED_POINT = "selectedPoint";

  private static final long serialVersionUID = 1L;

  ResultBrowser() {
    super(new BorderLayout(0, 2));
  }

  /** The earlier fronts must have the same axes. A host that can run again applies the cures. */
  public static ResultBrowser of(ClusterResult result, int start, List<FittedModel> earlier, Optional<Consumer<Cure>> rerun) {
    return result.fit().model().goal().isAlike() ? new AlikeBrowser(result, rerun) : new FrontBrowser(result, start, earlier, rerun);
  }

  public abstract int selected();

  public abstract void select(int point);

  public abstract void focusMainView();
}
