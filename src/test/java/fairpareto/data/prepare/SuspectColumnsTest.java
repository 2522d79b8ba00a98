package fairpareto.data.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.support.Fits;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

class SuspectColumnsTest {
  private static double[] values(String kind) {
    Random random = new Random(3);
    double[] counting = IntStream.range(0, 200).asDoubleStream().toArray();
    return switch (kind) {
      case "counting" -> counting;
      case "rising" ->
          Arrays.stream(counting).map(row -> 10_000 + 17 * row + random.nextInt(17)).toArray();
      case "scattered" ->
          Arrays.stream(counting)
              .map(row -> row == 0 ? Double.NaN : 10_000 + row * 7919 % 5003)
              .toArray();
      case "repeated" -> Arrays.stream(counting).map(row -> 500 + Math.floor(row / 3)).toArray();
      case "around one" -> random.doubles(200, 0.3, 1.7).toArray();
      case "spread" -> random.doubles(200, 300, 5000).toArray();
      case "waves" -> Arrays.stream(counting).map(row -> row % 20).toArray();
      case "kilograms" -> random.doubles(200, 50, 110).toArray();
      case "sorted ages" -> random.ints(200, 18, 80).sorted().asDoubleStream().toArray();
      case "years" -> Arrays.stream(counting).map(row -> 1820 + row).toArray();
      default ->
          DoubleStream.generate(() -> Math.rint(30_000 * Math.exp(0.6 * random.nextGaussian())))
              .distinct()
              .limit(200)
              .sorted()
              .toArray();
    };
  }

  @ParameterizedTest
  @CsvSource({
    "n,counting,ID",
    "column1,rising,ID",
    "SEQN,rising,ID",
    "ticket,rising,ID",
    "id_student,scattered,ID",
    "CustomerID,scattered,ID",
    "household_id,repeated,ID",
    "Unnamed: 0,scattered,ID",
    "survey_weight,around one,weight",
    "weight,around one,weight",
    "fnlwgt,scattered,weight",
    "PWGTP,repeated,weight",
    "WTMEC2YR,kilograms,weight",
    "WTSUPP,spread,weight",
    "earnwt,spread,weight",
    "_LLCPWT2,spread,weight",
    "gewicht,around one,weight",
    "caseid,waves,ID"
  })
  void theseAreSuspect(String name, String kind, String word) {
    assertThat(SuspectColumns.kind(new Attribute(name), values(kind)))
        .get()
        .asString()
        .contains(word);
  }

  @ParameterizedTest
  @CsvSource({
    "age,sorted ages",
    "alter,sorted ages",
    "year,years",
    "built,years",
    "income,sorted incomes",
    "einkommen,sorted incomes",
    "income,rising",
    "weight,kilograms",
    "wt,kilograms",
    "birthwt,spread",
    "WTKG3,spread",
    "growth,spread",
    "bwt,spread",
    "number_of_rooms,scattered",
    "paid,scattered",
    "x,scattered",
    "ratio,around one",
    "education-num,repeated"
  })
  void theseAreNot(String name, String kind) {
    assertThat(SuspectColumns.kind(new Attribute(name), values(kind))).isEmpty();
  }

  @Test
  void labelsThatNearlyAllDifferAreNames() {
    Attribute people =
        new Attribute("who", IntStream.range(0, 200).mapToObj(row -> "person " + row).toList());
    assertThat(SuspectColumns.kind(people, values("counting"))).get().asString().contains("name");
  }

  /** Such a table is judged on a sample and on its ranges first, which must lose no warning. */
  @ParameterizedTest
  @ValueSource(ints = {3, 2000})
  void aLargeTableGivesTheSameWarnings(int rowsPerMember) throws IOException {
    Instances data =
        Fits.arff(
            "group {a,b}; code numeric; level numeric; pid numeric; number numeric; zone numeric",
            "");
    Random random = new Random(1);
    for (int row = 0; row < 40_000; row++) {
      int group = row % rowsPerMember == 0 ? 1 : 0;
      data.add(
          new DenseInstance(
              1,
              new double[] {
                group,
                2 - group,
                random.nextInt(9),
                row % 50,
                row < 500 ? row : Double.NaN,
                random.nextInt(2)
              }));
    }

    assertThat(SuspectColumns.among(data, new int[] {1, 2, 3, 4, 5}, new int[] {0}))
        .isEqualTo(Map.of(1, Suspicion.copyOf("group"), 3, Suspicion.ID, 4, Suspicion.ID));
  }
}
