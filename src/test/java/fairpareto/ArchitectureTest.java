package fairpareto;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import fairpareto.command.cli.Shell;
import fairpareto.data.settings.JobOptions;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.rows.Assignment;
import fairpareto.engine.structure.CountRatio;
import fairpareto.engine.structure.Described;
import fairpareto.engine.structure.Difference;
import fairpareto.engine.structure.ShareFactor;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.model.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

  /** From top to bottom, as in docs/architecture.md. */
  private static final List<String> PACKAGES =
      List.of(
          "engine.run",
          "engine.structure",
          "objective",
          "engine.assign",
          "engine.front",
          "engine.bound",
          "engine.rows",
          "engine.alike",
          "engine.exact",
          "engine.relax",
          "engine.fcbc",
          "engine.tighten",
          "engine.weighted",
          "engine.plan",
          "engine.centers",
          "engine.moving",
          "engine.blind",
          "data.text",
          "data.table",
          "data.kinds",
          "data.settings",
          "data.notice",
          "data.prepare",
          "data.rules",
          "data.sites",
          "model.audit",
          "model",
          "model.saved",
          "report.explain",
          "report.chart",
          "report.present",
          "command.training",
          "command.cli",
          "window.widgets",
          "window.people",
          "window.panel",
          "window.questions",
          "window.editor",
          "window.explorer");

  /** All that a bound or an exact front rests on. */
  private static final String[] PROVING = {"fairpareto.engine.bound", "fairpareto.engine.exact"};

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "fairpareto." + name).toArray(String[]::new);
  }

  @Test
  void aPackageUsesOnlyThoseAboveIt() {
    for (int name = 0; name + 1 < PACKAGES.size(); name++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(PACKAGES.subList(name, name + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(PACKAGES.subList(name + 1, PACKAGES.size())))
          .check(MAIN);
    }
  }

  @Test
  void everyPackageHasItsPlaceAndTheManualNamesIt() throws IOException {
    classes()
        .that()
        .resideInAPackage("fairpareto.*..")
        .should()
        .resideInAnyPackage(packages(PACKAGES))
        .check(MAIN);
    assertThat(Files.readString(Path.of("docs/architecture.md")))
        .containsSubsequence(PACKAGES.stream().map(name -> "| `" + name + "`").toList());
  }

  @Test
  void noPackageUsesAFaceAndThePanelDoesNotUseTheCommandLine() {
    noClasses()
        .that()
        .resideInAPackage("fairpareto..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("weka\\..*(Fair|fairpareto).*")
        .check(MAIN);
    noClasses()
        .that()
        .resideInAnyPackage("fairpareto.window..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("fairpareto.command.cli..")
        .check(MAIN);
  }

  @Test
  void theOnlyCircleAmongPackagesIsThroughTheEntryPoint() {
    com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices()
        .matching("(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            JavaClass.Predicates.belongToAnyOf(FairPareto.class),
            com.tngtech.archunit.base.DescribedPredicate.alwaysTrue())
        .check(MAIN);
  }

  /** They ask the result, or its job's own methods, for what they need. */
  @Test
  void onlyTheModelKnowsWhichJobMadeAResult() {
    assertThat(MAIN.stream().filter(type -> type.isAssignableTo(Job.class) && !type.isInterface()))
        .hasSizeGreaterThan(4)
        .noneMatch(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
    for (String option : List.of("ALIKE", "FROM", "CHANGE")) {
      noClasses()
          .that()
          .resideInAnyPackage(
              "fairpareto.report..", "fairpareto.command..", "fairpareto.window.panel")
          .should()
          .accessField(JobOptions.class, option)
          .check(MAIN);
    }
  }

  @Test
  void solversKnowAnObjectiveAndTheSizeLimitsOnlyByTheirStructure() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                PACKAGES.subList(PACKAGES.indexOf("engine.assign"), PACKAGES.indexOf("data.text"))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("fairpareto.objective..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Described.class, CountRatio.class, ShareFactor.class, Difference.class)
        .orShould()
        .callMethod(SizeLimits.class, "least")
        .check(MAIN);
  }

  @Test
  void onlyTheProvingPackagesProveAndTheyUseNothingThatSteers() {
    noClasses()
        .that()
        .resideOutsideOfPackages(PROVING)
        .and()
        .doNotBelongToAnyOf(Outcome.class)
        .should()
        .accessTargetWhere(
            JavaAccess.Predicates.targetOwner(JavaClass.Predicates.equivalentTo(Outcome.class))
                .and(JavaAccess.Predicates.target(HasName.Predicates.nameStartingWith("prove"))))
        .check(MAIN);
    assertThat(MAIN.get(Outcome.class).getMethods())
        .filteredOn(method -> method.getName().startsWith("prove"))
        .hasSize(3)
        .allMatch(method -> !method.getCallsOfSelf().isEmpty());
    classes()
        .that()
        .resideInAnyPackage(PROVING)
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideOutsideOfPackages(
                    packages(PACKAGES.subList(PACKAGES.indexOf("engine.rows"), PACKAGES.size())))
                .or(JavaClass.Predicates.resideInAnyPackage(PROVING))
                .or(JavaClass.Predicates.equivalentTo(Assignment.class)))
        .check(MAIN);
  }

  @Test
  void theProofsNameAllThatProves() throws IOException {
    String proofs = Files.readString(Path.of("docs/proofs.md"));
    assertThat(
            MAIN.stream()
                .filter(
                    type ->
                        ArrayUtils.contains(PROVING, type.getPackageName())
                            && type.isTopLevelClass()
                            && !type.isInterface()))
        .isNotEmpty()
        .allSatisfy(type -> assertThat(proofs).contains("`" + type.getSimpleName() + "`"));
  }

  @Test
  void theCoreKnowsNeitherWekaNorSwing() {
    classes()
        .that()
        .resideInAnyPackage(
            ArrayUtils.add(
                packages(PACKAGES.subList(0, PACKAGES.indexOf("data.table"))), "fairpareto"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "fairpareto..",
            "java.lang..",
            "java.util..",
            "java.math..",
            "java.text..",
            "org.apache.commons.lang3..",
            "org.ojalgo..",
            "org.jspecify..")
        .check(MAIN);
    noClasses()
        .that()
        .resideInAnyPackage(packages(PACKAGES.subList(0, PACKAGES.indexOf("window.widgets"))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javax.swing..")
        .check(MAIN);
  }

  @Test
  void nobodyInspectsTheStackAndOnlyTheShellExits() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(StackWalker.class, StackTraceElement.class)
        .check(MAIN);
    noClasses()
        .that()
        .doNotBelongToAnyOf(Shell.class)
        .should()
        .callMethod(System.class, "exit", int.class)
        .check(MAIN);
  }

  @Test
  void theManualListsEverySupportedType() throws IOException {
    String manual = Files.readString(Path.of("docs/java-api.md"));
    assertThat(
            MAIN.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(
                    type ->
                        type.getPackageName()
                            .matches("fairpareto(\\.objective)?|weka(?!.*internal).*"))
                .map(JavaClass::getSimpleName))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(manual).containsPattern("[`.]" + name + "`"));
  }
}
