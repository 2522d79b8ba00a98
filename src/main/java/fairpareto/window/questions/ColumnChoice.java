package fairpareto.window.questions;

import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.BandsOption;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Condition;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Numbers;
import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;

/** The role of every column in some settings, to be changed for another run. */
public final class ColumnChoice extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient Settings opening;
  private final Instances data;
  private final ColumnChoices choices;
  private final JCheckBox separately;

  /** The settings must name their columns outright. */
  public ColumnChoice(Instances data, Settings start) {
    super(new BorderLayout(0, 6));
    this.data = data;
    opening = start;
    choices = new ColumnChoices(data, new int[0]);
    choices.recall(start);
    choices.propose(Purpose.of(start), -1, ColumnRoles.asTyped(start, data).of(JobOptions.FROM));
    separately =
        new JCheckBox(FairnessOptions.SEPARATELY.caption(), start.get(FairnessOptions.SEPARATELY));
    separately.setVisible(start.combination().holds(Condition.FRONT));
    add(ColumnTable.of(choices));
    add(separately, BorderLayout.SOUTH);
  }

  /** Bounds and bands that were given for other groups are dropped. */
  public Settings chosen() {
    Settings chosen =
        choices.applyTo(opening).with(FairnessOptions.SEPARATELY, separately.isSelected());
    String list = chosen.get(ColumnOptions.SENSITIVE);
    if (list.equals(opening.get(ColumnOptions.SENSITIVE))
        && separately.isSelected() == opening.get(FairnessOptions.SEPARATELY)) {
      return chosen;
    }
    int[] sensitive = ColumnRoles.asTyped(chosen, data).of(ColumnOptions.SENSITIVE);
    return chosen
        .with(FairnessOptions.BOUNDS, "")
        .with(
            FairnessOptions.BANDS,
            BandsOption.parse(chosen.get(FairnessOptions.BANDS)).entrySet().stream()
                .filter(
                    band ->
                        ArrayUtils.contains(
                            sensitive, AttributeList.resolve("", band.getKey(), data)[0]))
                .map(
                    band ->
                        band.getKey()
                            + "="
                            + Arrays.stream(band.getValue())
                                .mapToObj(Numbers::exact)
                                .collect(Collectors.joining(":")))
                .collect(Collectors.joining(",")));
  }
}
