package fairpareto.window.panel;

import fairpareto.FairParetoException;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Selection;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.model.Wording;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The ways to pick a point beside the chart: a slider, the knee, and typed targets. */
final class PointControls extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient FrontModel model;
  private final transient IntConsumer onSelect;
  private final transient Consumer<String> onMessage;
  private final JSlider slider;
  private final transient List<JTextField> targets = new ArrayList<>();

  /** The target that is being applied. Any other no longer holds. */
  private @Nullable JTextField applying;

  /** A target that cannot be met selects nothing, and gives a message. */
  PointControls(FrontModel model, int start, IntConsumer onSelect, Consumer<String> onMessage) {
    super(new BorderLayout());
    this.model = model;
    this.onSelect = onSelect;
    this.onMessage = onMessage;
    boolean fairerIsRight = model.goal().higherIsFairer();
    slider = new JSlider(0, model.points().size() - 1, start);
    slider.setInverted(!fairerIsRight);
    slider.setEnabled(model.points().size() > 1);
    slider.getAccessibleContext().setAccessibleName("Point");
    slider.addChangeListener(change -> onSelect.accept(slider.getValue()));
    Box sliding = Box.createHorizontalBox();
    sliding.setBorder(BorderFactory.createEmptyBorder(2, 5, 0, 5));
    Stream.of(
            new JLabel(fairerIsRight ? "cheapest" : "fairest"),
            slider,
            new JLabel(fairerIsRight ? "fairest" : "cheapest"),
            Box.createHorizontalStrut(8),
            Widgets.button(
                "Knee",
                KeyEvent.VK_E,
                "Selects the knee",
                () -> onSelect.accept(model.select(Selection.KNEE))))
        .forEach(sliding::add);
    Wording.CostLimit limit = model.wording().costLimit();
    JTextField costLimit =
        target(
            "cost limit",
            "Enter selects the fairest point within this " + limit.measure(),
            (value, percent) -> withinCost(value));
    JTextField fair =
        target(
            "fair",
            "Enter selects the cheapest point with "
                + model.goal().fairness().noun()
                + " at least this good",
            this::asFairAs);
    add(sliding, BorderLayout.NORTH);
    add(
        Widgets.row(
            Widgets.label("At most", KeyEvent.VK_A, costLimit),
            costLimit,
            new JLabel(limit.unit()),
            Box.createHorizontalStrut(8),
            Widgets.label("At least this fair:", KeyEvent.VK_L, fair),
            fair,
            new JLabel(model.goal().fairness().unit(model.goal().weighted()))));
  }

  private JTextField target(String name, String tip, BiConsumer<Double, Boolean> action) {
    JTextField field = new JTextField(4);
    field.setName(name);
    targets.add(field);

    field.setToolTipText(tip);
    field.addActionListener(
        enter -> {
          double value = Numbers.parse(StringUtils.strip(field.getText(), " %").replace(',', '.'));
          onMessage.accept(
              Double.isNaN(value) ? "Type a number, such as 2 or 0.5, and press Enter." : "");
          if (!Double.isNaN(value)) {
            applying = field;
            clearTargets();
            action.accept(value, field.getText().contains("%"));
            applying = null;
          }
        });
    return field;
  }

  private void withinCost(double percent) {
    if (percent < 0) {
      onMessage.accept("No point is cheaper than point 0. Type 0 or more.");
    } else {
      onSelect.accept(model.wording().costLimit().fairestWithin().applyAsInt(percent));
    }
  }

  private void clearTargets() {
    targets.stream().filter(field -> !field.equals(applying)).forEach(field -> field.setText(""));
  }

  /** A ratio may be typed as 0.8, 80% or 80. */
  private void asFairAs(double typed, boolean percent) {
    Fairness fairness = model.goal().fairness();
    double shown = fairness.isRatio() && (percent || typed > 1) ? typed / 100 : typed;
    try {
      onSelect.accept(
          model.select(Selection.of(Selection.Rule.FAIRNESS, shown / fairness.shown(1))));
    } catch (FairParetoException unmet) {
      onMessage.accept(
          "No point is that fair. The fairest reaches "
              + model.goal().withUnit(model.point(model.fairest()).fairness())
              + ".");
    }
  }

  void follow(int point) {
    slider.setValue(point);
    clearTargets();
  }
}
