package fairpareto.window.editor;

import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.window.questions.LoadedData;
import java.awt.GridLayout;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import javax.swing.JPanel;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Sensitive attributes and features, side by side. Ticks are typed into the options' own fields.
 */
final class ColumnPickers extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient Supplier<Settings> settings;
  private final transient BiConsumer<Setting<String>, String> type;
  private final Instances data;
  private final boolean[] makesGroups;
  private final ColumnPicker sensitive;
  private final ColumnPicker features;

  ColumnPickers(
      Instances data, Supplier<Settings> settings, BiConsumer<Setting<String>, String> type) {
    super(new GridLayout(1, 2, 8, 0));
    this.data = data;
    this.settings = settings;
    this.type = type;
    makesGroups = new boolean[data.numAttributes()];
    for (int column = 0; column < makesGroups.length; column++) {
      makesGroups[column] = LoadedData.makesGroups(data, column);
    }
    List<String> names = AttributeList.namesOf(data);
    sensitive =
        new ColumnPicker(
            "Be fair by", names, (column, ticked) -> edit(ColumnOptions.SENSITIVE, column, ticked));
    features = new ColumnPicker("Cluster on", names, this::tickFeature);
    add(sensitive);
    add(features);
  }

  /** While a list is half typed it names nothing. */
  private ColumnRoles roles() {
    return ColumnRoles.asTyped(settings.get(), data);
  }

  private void edit(Setting<String> setting, int column, boolean in) {
    int[] others = ArrayUtils.removeElement(roles().of(setting), column);
    type.accept(
        setting,
        AttributeList.write(
            Arrays.stream(in ? ArrayUtils.add(others, column) : others),
            AttributeList.namesOf(data)));
  }

  private void tickFeature(int column, boolean ticked) {
    int[] only = roles().of(ColumnOptions.FEATURES);
    // An empty list of features would mean all of them.
    boolean byFeatures = only.length > (ticked ? 0 : 1);
    if (byFeatures) {
      edit(ColumnOptions.FEATURES, column, ticked);
    }
    if (ticked || !byFeatures) {
      edit(ColumnOptions.IGNORE, column, !ticked);
    }
  }

  void refresh() {
    ColumnRoles roles = roles();
    int[] groups = roles.of(ColumnOptions.SENSITIVE);
    boolean banded = !settings.get().get(FairnessOptions.BANDS).isBlank();
    sensitive.show(
        column -> ArrayUtils.contains(groups, column),
        column -> makesGroups[column] || banded || ArrayUtils.contains(groups, column));
    IntPredicate usable =
        column ->
            !roles.isReserved(column)
                && (data.attribute(column).isNominal()
                    || data.attribute(column).type() == Attribute.NUMERIC);
    features.show(usable.and(roles::isFeature), usable);
  }
}
