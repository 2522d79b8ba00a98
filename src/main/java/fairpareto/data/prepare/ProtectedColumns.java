package fairpareto.data.prepare;

import fairpareto.data.text.Names;
import fairpareto.engine.run.Limits;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Tells columns whose name or labels suggest sex, race, religion, nationality, disability or the
 * like. Age is left out, as it is among the commonest of intended features.
 */
public final class ProtectedColumns {
  private static final java.util.regex.Pattern NAME =
      java.util.regex.Pattern.compile(
          "\\b(sex|sexe|sexo|sexual\\w*|gender\\w*|transgender|geschlecht|genero|riagendr|(fe)?male|wom[ae]n|race[a-z]?|racial|raza|rac\\dp|ridreth\\d|ethn\\w*|etnia|hisp\\w*|latin[oax]|minority|indigenous|caste|tribe|skin"
              + " (colou?r|tone)|relig\\w*|faith|creed|nationalit\\w*|national"
              + " origin|citizen\\w*|native country|nativity|birth ?(place|country)|(country|place)"
              + " of (birth|origin)|foreign"
              + " (born|worker|national)|(im)?migra(nt|tion)\\w*|refugee|disabilit\\w*|disabled|handicap\\w*|impairment|pregnan\\w*|marital|married|marriage|civil"
              + " status|veteran|lgbt\\w*)\\d*\\b");

  /** Two of a column's labels must be of one kind, and at least half of them. */
  private static final List<java.util.regex.Pattern> LABELS =
      Stream.of(
              "^[mf]$|\\b((fe)?males?|wom[ae]n|m[ae]n|boys?|girls?|non"
                  + " ?binary|homme|femme|hombre|mujer|weiblich|m\u00e4nnlich)\\b",
              "^(black|white)$|\\b(asian|hispanic|latin[oax]|caucasian|african|amer\\w*"
                  + " indian|native american|pacific|aboriginal|maori|multiracial|non hispanic)\\b",
              "\\b(christian\\w*|catholic|protestant|muslim|islam|jewish|judaism|hindu\\w*|buddhis\\w*|sikh|atheist|agnostic|no"
                  + " religion)\\b",
              "\\b(heterosexual|homosexual|bisexual|gay|lesbian|straight)\\b",
              "\\b(married|divorced|widow\\w*|separated)\\b")
          .map(java.util.regex.Pattern::compile)
          .toList();

  /** Paint and goods come in black and white too, and in the size M. */
  private static final java.util.regex.Pattern OF_THINGS =
      java.util.regex.Pattern.compile("\\b(colou?r|paint|size|grade|unit|cuisine)\\b");

  private ProtectedColumns() {}

  public static boolean looksProtected(Instances data, int column) {
    Attribute attribute = data.attribute(column);
    String name = Names.words(attribute.name());
    if (NAME.matcher(name).find()) {
      // A measurement, such as the time of a race, is no group of people.
      return !attribute.isNumeric() || Groups.isCoded(data, column);
    }
    if (!attribute.isNominal()
        || attribute.numValues() > Limits.MAX_GROUPS
        || OF_THINGS.matcher(name).find()) {
      return false;
    }
    List<String> labels =
        IntStream.range(0, attribute.numValues())
            .mapToObj(label -> Names.words(attribute.value(label)))
            .toList();
    return LABELS.stream()
        .mapToLong(kind -> labels.stream().filter(kind.asPredicate()).count())
        .anyMatch(count -> count >= 2 && 2 * count >= labels.size());
  }
}
