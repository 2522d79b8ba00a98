package fairpareto.data.prepare;

import fairpareto.data.kinds.Column;
import fairpareto.data.kinds.ColumnKind;
import fairpareto.data.kinds.ColumnKinds;
import fairpareto.data.kinds.ColumnRanges;
import fairpareto.data.kinds.Days;
import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.FeatureWeightsOption;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;

/** Decides how each column that may be a feature is read: as asked, as guessed, or by its type. */
final class Readings {
  private final Instances data;
  private final Settings settings;
  private final List<String> names;
  private final List<Notice> notices;
  private final Map<Integer, String> asked;

  /** Those asked for, and the guesses that are taken. */
  private final Map<Integer, String> kinds;

  private final Map<Integer, ColumnKinds.Guess> offered = new TreeMap<>();

  Readings(
      Instances data,
      Settings settings,
      int[] candidates,
      ColumnRanges ranges,
      List<Notice> notices) {
    this.data = data;
    this.settings = settings;
    this.notices = notices;
    names = AttributeList.namesOf(data);
    asked = settings.readAs().kinds(names, AttributeList.aliasesOf(data));
    kinds = new LinkedHashMap<>(asked);
    kinds.keySet().removeIf(column -> !ArrayUtils.contains(candidates, column));
    Map<Integer, ColumnKinds.Guess> taken = new TreeMap<>();
    ColumnKinds.guess(
            data,
            Arrays.stream(candidates).filter(column -> !asked.containsKey(column)).toArray(),
            ranges)
        .forEach(
            (column, guess) ->
                (guess.isPlain() || settings.readAs().isAuto() ? taken : offered)
                    .put(column, guess));
    taken.forEach((column, guess) -> kinds.put(column, guess.name()));
    if (!taken.isEmpty()) {
      noteTaken(taken);
    }
  }

  private void noteTaken(Map<Integer, ColumnKinds.Guess> taken) {
    List<String> boxes =
        taken.entrySet().stream()
            .filter(entry -> entry.getValue().isPlain())
            .map(entry -> names.get(entry.getKey()))
            .toList();
    if (!boxes.isEmpty()) {
      notices.add(
          Notice.note(
              "Read as tick boxes, where a blank is not ticked: "
                  + Names.first(
                      boxes.size() > 3 ? 2 : 3, boxes.size(), box -> Names.quote(boxes.get(box)))
                  + "."));
    }
    taken.values().removeIf(ColumnKinds.Guess::isPlain);
    if (!taken.isEmpty()) {
      notices.add(
          Notice.note(
              "Read as "
                  + grouped(
                      taken, ColumnKinds.Guess::name, (kind, columns) -> kind + ": " + columns)
                  + "."));
    }
  }

  private String grouped(
      Map<Integer, ColumnKinds.Guess> guesses,
      Function<ColumnKinds.Guess, String> by,
      BiFunction<String, String, String> words) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    guesses.forEach(
        (column, guess) ->
            groups
                .computeIfAbsent(by.apply(guess), any -> new ArrayList<>())
                .add(names.get(column)));
    return groups.entrySet().stream()
        .map(group -> words.apply(group.getKey(), Names.listAll(group.getValue())))
        .collect(Collectors.joining("; "));
  }

  /** Refuses a kind for a column that has another role, such as a sensitive one. */
  void refuseFor(int... others) {
    for (int column : others) {
      Require.that(
          List.of("label", "number").contains(asked.getOrDefault(column, "label")),
          "-read-as is for features, and %s is none. Leave it out of -read-as.",
          column < 0 ? "" : Names.quote(names.get(column)));
    }
  }

  boolean hasKind(int column) {
    return kinds.containsKey(column);
  }

  /** One for all guesses that are not taken, so that one more run is enough. */
  Optional<Notice> warning() {
    if (offered.isEmpty()) {
      return Optional.empty();
    }
    Map<Integer, String> entries = new TreeMap<>();
    offered.forEach((column, guess) -> entries.put(column, guess.name()));
    return Optional.of(
        Notice.warning(
                "These may be misread. "
                    + grouped(
                        offered,
                        ColumnKinds.Guess::signAndHarm,
                        (sign, columns) -> columns + ": " + sign)
                    + ".")
            .suggesting(
                "To read them for what they are, give",
                Suggestion.of(
                    "Read them so", ColumnOptions.READ_AS, settings.readAs().and(entries, names))));
  }

  /** In the columns' order. */
  List<Reading> of(int[] features) {
    Map<Integer, Double> weights =
        FeatureWeightsOption.parse(settings.get(ColumnOptions.FEATURE_WEIGHTS), data);
    List<String> idle =
        weights.keySet().stream()
            .filter(column -> !ArrayUtils.contains(features, column))
            .map(names::get)
            .toList();
    if (!idle.isEmpty()) {
      notices.add(
          Notice.warning(
              "-feature-weights has no effect on "
                  + Names.list(idle)
                  + ", which is not in the distance."));
    }
    List<Integer> latitudes = withKind(ColumnKinds.LATITUDE, features);
    List<Integer> longitudes = withKind(ColumnKinds.LONGITUDE, features);
    Require.that(
        latitudes.size() == longitudes.size(),
        "A place needs a latitude and a longitude, and the features have %s and %s. Name both in"
            + " -read-as, or leave both out.",
        latitudes.size(),
        longitudes.size());
    List<Reading> readings = new ArrayList<>();
    for (int column : features) {
      if (latitudes.contains(column)) {
        readings.add(place(column, longitudes.get(latitudes.indexOf(column)), weights));
      } else if (!longitudes.contains(column)) {
        Optional<ColumnKind> kind =
            Optional.ofNullable(kinds.get(column))
                .filter(name -> !name.equals("number") || !data.attribute(column).isNumeric())
                .map(name -> ColumnKinds.of(name, new Column(data, column)));
        kind.filter(Days.class::isInstance)
            .flatMap(days -> ((Days) days).noteOnShortYears(new Column(data, column)))
            .map(Notice::note)
            .ifPresent(notices::add);
        readings.add(new Reading(new int[] {column}, kind, weights.getOrDefault(column, 1.0)));
      }
    }
    return readings;
  }

  /** In the order in which they were named, which pairs them. */
  private List<Integer> withKind(String name, int[] features) {
    return kinds.keySet().stream()
        .filter(column -> name.equals(kinds.get(column)) && ArrayUtils.contains(features, column))
        .toList();
  }

  private Reading place(int latitude, int longitude, Map<Integer, Double> weights) {
    double weight = weights.getOrDefault(latitude, weights.getOrDefault(longitude, 1.0));
    Require.that(
        weights.getOrDefault(longitude, weight) == weight,
        "-feature-weights gives %s and %s different weights, but they are one place. Name one of"
            + " them.",
        Names.quote(names.get(latitude)),
        Names.quote(names.get(longitude)));
    return new Reading(
        new int[] {latitude, longitude},
        Optional.of(ColumnKinds.place(new Column(data, latitude), new Column(data, longitude))),
        weight);
  }
}
