package fairpareto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.engine.rows.Friendless;
import fairpareto.engine.rows.RowCost;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.SyntheticPupils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A school's year: form the classes, move one child, and add late pupils. */
class SchoolYearTest {
  private static final String RULES =
      "-sensitive sex,SEN -features reading,maths -alike means -id name -friends wish1,wish2,wish3"
          + " -apart keep_from -effort 0.2 ";

  @TempDir Path folder;

  private String run(List<String> lines, String options, Object... more) throws Exception {
    return Fits.command(
        Stream.of(
                Stream.of(
                    "-t",
                    Files.write(folder.resolve("in.csv"), lines),
                    "-assignments-out",
                    folder.resolve("out.csv")),
                Arrays.stream(options.split(" ")),
                Arrays.stream(more))
            .flatMap(words -> words)
            .toArray());
  }

  private List<String> written() throws IOException {
    return Files.readAllLines(folder.resolve("out.csv"));
  }

  @Test
  void everyoneHasAFriendAndLaterChangesMoveFew() throws Exception {
    assertThat(run(SyntheticPupils.csv(60, 1).lines().toList(), RULES + "-names Ash,Elm,Oak"))
        .contains("3 classes of 20", "All 60 who name a friend are with one")
        .doesNotContain("fails");
    assertThat(Fits.column(Fits.read(folder.resolve("out.csv")), "friends_with")).doesNotContain(0);
    List<String> formed =
        written().stream()
            .map(
                line ->
                    StringUtils.substringBeforeLast(line, ",")
                        + (line.startsWith("name") ? ",pin" : ","))
            .toList();
    assertThat(run(formed, RULES + "-from cluster -allow pin"))
        .contains("Nobody moves.")
        .doesNotContain("fails");

    List<String> pinned = new ArrayList<>(formed);
    String other = formed.get(1).endsWith("Ash,") ? "Elm" : "Ash";
    pinned.set(1, formed.get(1) + other);
    String report =
        run(
            pinned,
            RULES.replace("-friends wish1,wish2,wish3 ", "") + "-from cluster -allow pin",
            "-lists-out",
            folder.resolve("lists.html"));
    assertThat(report)
        .contains(
            "as given: the allowed classes test fails",
            "to '" + other + "', for the allowed classes rule")
        .contains("\n2 people move");
    assertThat(Files.readString(folder.resolve("lists.html")))
        .containsPattern("Synthetic 001 <i>moved from \\w+</i> <i>pinned</i>")
        .contains("20 people");

    assertThat(run(pinned, RULES + "-from cluster -allow pin"))
        .contains("All 60 who name a friend are with one", "the allowed classes test passes");

    List<String> late = new ArrayList<>(formed);
    late.add(
        "Late <b>,F,no,100,100,North,A,,,Synthetic 001;Synthetic 020;Synthetic 040,Gone,Late"
            + " <b>,,");
    assertThat(
            run(
                late,
                RULES + "-from cluster",
                "-lists-out",
                folder.resolve("lists.xlsx"),
                "-report-out",
                folder.resolve("page.html")))
        .contains("1 new person is placed.", "names 'Gone'", "names themself");
    assertThat(Files.readString(folder.resolve("page.html"))).doesNotContain("Late", "Synthetic 0");
    assertThat(Fits.read(folder.resolve("lists.xlsx")).toString()).contains("Late <b> (new)");
  }

  @Test
  void theCountOfTheFriendlessFollowsEveryExchange() {
    Random random = new Random(3);
    int rows = 14;
    int[][] named =
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    random
                        .ints(random.nextInt(4), 0, rows)
                        .filter(other -> other != row)
                        .distinct()
                        .toArray())
            .toArray(int[][]::new);
    int[] labels = random.ints(rows, 0, 3).toArray();
    Friendless kept = new Friendless(named, labels, 3, 1);
    for (int step = 0; step < 3000; step++) {
      int row = random.nextInt(rows);
      int from = labels[row];
      int to = (from + 1 + random.nextInt(2)) % 3;
      int drawn = random.nextInt(rows);
      int other = labels[drawn] == to ? drawn : RowCost.NONE;
      double foreseen =
          kept.miss()
              - kept.penalty(from)
              - kept.penalty(to)
              + kept.penaltyAfter(from, row, other)
              + kept.penaltyAfter(to, other, row);
      kept.exchange(from, row, other);
      kept.exchange(to, other, row);
      labels[row] = to;
      if (other != RowCost.NONE) {
        labels[other] = from;
      }
      assertThat(kept.miss())
          .isEqualTo((long) foreseen)
          .isEqualTo(
              IntStream.range(0, rows)
                  .filter(
                      each ->
                          named[each].length > 0
                              && Arrays.stream(named[each])
                                  .noneMatch(friend -> labels[friend] == labels[each]))
                  .count());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "blank-labels-counted.csv|-sensitive sex -N 3 -id name|support EAL +[23] +[23] +[23] +8\\n",
        "blank-numbers-counted.csv|-sensitive sex -N 3 -id name|has oral_test +[23] +[23] +[23]"
            + " +8\\n",
        "form-sent-twice.csv|-sensitive sex -N 3 -id name -together friend|has 2 rows .line 16,"
            + " line 26",
        "yes-no-flag.csv|-sensitive sex -N 3 -ignore name -apart captain|0 together and 3 apart",
        "id-with-labels.csv|-sensitive sex -N 3 -id name -together family -apart keep_from|All"
            + " pairs are kept",
        "comma-names.csv|-sensitive sex -N 3 -id name -together friends|5 together",
        "split-name.csv|-sensitive sex -N 3 -id first,last -together friend|2 together",
        "no-group-column.csv|-N 4 -id name|4 classes of 6",
        "course.csv|-sensitive Sex -id Name -N 14 -effort 0.1|12 of the 16 .* -no-lone Sex=F",
        "course.csv|-sensitive Sex -id Name -N 14 -effort 0.1 -no-lone Sex=F|evenness test"
            + " passes.*\\n"
            + ".*nobody-alone test passes",
        "tight-pairs.csv|-features x,y -id id -together fr -apart ap -sensitive a,b,c -N 4|All"
            + " pairs are kept",
        "six.csv|-features x,y -id id -together fr -apart ap -sensitive g,h -N 3 -max-size 4|3"
            + " classes of 2,",
        "swapped-600.csv|-from class -sensitive sex,SEN,eth -id name -together friends -apart keep"
            + " -effort 0.25|\\n"
            + "[12]\\d people move"
      })
  void realRostersGiveTheRightResult(String file, String options, String expected)
      throws Exception {
    assertThat(
            run(
                Files.readAllLines(SharedFiles.get("cases/rosters/" + file)),
                "-alike means " + options))
        .containsPattern(expected);
  }

  @Test
  void whatCannotBeKeptIsRefusedWithThePeople() {
    List<String> lines =
        List.of("name,sex,score,pin", "Ann,F,1,Ash", "Bob,M,2,Ash", "Cy,M,3,Ash", "Di,F,4,");
    assertThatThrownBy(
            () -> run(lines, "-alike means -sensitive sex -id name -names Ash,Elm -allow pin"))
        .hasMessageContaining("3 people may only be in 'Ash', with room for 2: 'Ann', 'Bob', 'Cy'");
    assertThatThrownBy(
            () ->
                run(
                    List.of("name,sex,score", "Points Possible,,100", "Ann,F,1", "Bob,M,2"),
                    "-alike means -sensitive sex -id name"))
        .hasMessageContaining("top marks");
  }
}
