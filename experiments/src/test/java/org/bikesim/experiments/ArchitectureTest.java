package org.bikesim.experiments;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bikesim.scenarios.Scenario;
import org.junit.jupiter.api.Test;

/** Which code may see which. */
class ArchitectureTest {
  private static final List<String> MODULES =
      List.of("scenarios", "streets", "optimizer", "agents", "sim", "console", "experiments");

  /** The internal packages and classes of each module that later modules may use. */
  private static final Map<String, String> DOORS =
      Map.of(
          "scenarios",
              "ClockHours Days Earth Kinds Sha256 audit evidence.Evidence generate.CityGenerator importing inject output read.FileSummary read.ReadOptions read.TripFilter read.VehicleTypes read.cell store.CsvInput store.ScenarioFolder streets",
          "streets", "Detour OsmImport",
          "optimizer",
              "BuiltInPolicies BuiltInSolvers DepotRoads NamedPolicy NoTrucks PluginHandle Roster allocation night paper.PaperExport paper.PaperPlanner problem satisficing.Alpha satisficing.DemandCdf satisficing.DrRobust satisficing.Score",
          "agents",
              "Customer FaultBarrier Leg Moment Projection Rules Vehicle World WorldState behaviour",
          "sim", "AgentDay LearntPolicy ModelRun Planner bound.LowerBound settings",
          "console",
              "Desktop map.Backdrop map.Camera map.CityLayout map.MapImages map.View replay.Recording replay.Setup");

  private static final JavaClasses CLASSES = Product.CLASSES;

  @Test
  void noModuleSeesALaterOne() {
    for (int i = 0; i < MODULES.size(); i++) {
      for (String later : MODULES.subList(i + 1, MODULES.size())) {
        forbid("org.bikesim." + MODULES.get(i) + "..", "org.bikesim." + later + "..");
      }
    }
  }

  @Test
  void modulesEnterEachOtherOnlyByTheirDoors() {
    DOORS.forEach(
        (module, door) -> {
          String inside = "org.bikesim." + module + ".internal.";
          List<String> allowed = Stream.of(door.split(" ")).map(name -> inside + name).toList();
          List<String> trespasses =
              CLASSES.stream()
                  .filter(user -> !user.getName().startsWith("org.bikesim." + module + "."))
                  .flatMap(user -> user.getDirectDependenciesFromSelf().stream())
                  .map(use -> use.getTargetClass().getName().replaceFirst("\\$.*", ""))
                  .filter(used -> used.startsWith(inside))
                  .filter(
                      used ->
                          !allowed.contains(used)
                              && !allowed.contains(used.substring(0, used.lastIndexOf('.'))))
                  .distinct()
                  .toList();
          assertThat(trespasses).as("used from outside " + module).isEmpty();
        });
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(CLASSES.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void scenariosSeeNeitherMasonNorSolvers() {
    forbid("org.bikesim.scenarios..", "sim..", "ec..", "org.ojalgo..", "org.chocosolver..");
  }

  @Test
  void onlyTheCommandsSeeTheRouter() {
    for (String module : MODULES) {
      if (!module.equals("streets")) {
        forbid("org.bikesim." + module + "..", "com.graphhopper..", "org.locationtech..");
      }
      if (!module.equals("streets") && !module.equals("experiments")) {
        forbid("org.bikesim." + module + "..", "org.bikesim.streets..");
      }
    }
  }

  @Test
  void theOptimizerSeesNeitherMasonNorTestDays() {
    forbid("org.bikesim.optimizer..", "sim..", "ec..");
    noClasses()
        .that()
        .resideInAPackage("org.bikesim.optimizer..")
        .should()
        .callMethod(Scenario.class, "testDays")
        .check(CLASSES);
  }

  @Test
  void agentsSeeNeitherSwingNorFiles() {
    forbid("org.bikesim.agents..", "javax.swing..", "java.awt..", "java.nio.file..");
  }

  @Test
  void theModelSeesNeitherSwingNorTheCommandLine() {
    forbid("org.bikesim.sim..", "picocli..", "javax.swing..", "java.awt..", "sim.display..");
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(CLASSES);
  }
}
