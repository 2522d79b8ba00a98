package fairpareto.window.editor;

import fairpareto.data.settings.BandsOption;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Setting;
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

/**
 * The sensitive attributes and the features of some data, to be ticked outside the object editor.
 */
public final class ColumnChoice extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient Settings opening;
  private final Instances data;
  private final ColumnPickers pickers;
  private final JCheckBox separately;
  private transient Settings settings;

  /** The settings must name their columns outright. */
  public ColumnChoice(Instances data, Settings start) {
    super(new BorderLayout(0, 6));
    this.data = data;
    opening = start;
    settings = start;
    pickers = new ColumnPickers(data, () -> settings, this::type);
    separately =
        new JCheckBox(FairnessOptions.SEPARATELY.caption(), start.get(FairnessOptions.SEPARATELY));
    add(pickers);
    add(separately, BorderLayout.SOUTH);
    pickers.refresh();
  }

  private void type(Setting<String> setting, String list) {
    settings = settings.with(setting, list);
    pickers.refresh();
  }

  /** Bounds and bands that were given for other groups are dropped. */
  public Settings chosen() {
    Settings chosen = settings.with(FairnessOptions.SEPARATELY, separately.isSelected());
    String list = chosen.get(ColumnOptions.SENSITIVE);
    if (list.equals(opening.get(ColumnOptions.SENSITIVE))
        && separately.isSelected() == opening.get(FairnessOptions.SEPARATELY)) {
      return chosen;
    }
    int[] sensitive = AttributeList.resolve("", list, data);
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
