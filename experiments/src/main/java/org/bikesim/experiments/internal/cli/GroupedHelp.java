package org.bikesim.experiments.internal.cli;

import static java.util.stream.Collectors.joining;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lays out {@code --help} with the common path first: a command's main flags, then its examples,
 * and only then the other flags, by topic.
 */
final class GroupedHelp {
  private record Topic(String heading, List<String> names) {
    Topic(String heading, String names) {
      this(heading, List.of(names.split(" ")));
    }
  }

  private static final List<Topic> COMMANDS =
      List.of(
          new Topic("Start here", "import compare advise gui"),
          new Topic("Know your data", "inspect audit inject record generate"),
          new Topic("Study further", "run sweep paper serve"),
          new Topic("Plan the trucks' work", "plan night"));

  /** A flag that no topic lists is one of its command's main flags. */
  private static final List<Topic> FLAGS =
      List.of(
          new Topic("Days", "skip days split keep-later-trips"),
          new Topic("Stations", "default-capacity add-unlisted area station-dates"),
          new Topic("Roads", "distances travel-times detour-factor"),
          new Topic(
              "Unusual files", "assume-utc date-order encoding columns exclude min-round-trip"),
          new Topic("Docks and nights", "add-docks dock-limits night-shift night-trucks evening"),
          new Topic(
              "Trucks and crews",
              "truck-capacity shifts stops tick truck-kmh handling-seconds stop-seconds speed-by-hour start-at depot spare-bikes drive-variation"),
          new Topic("Days and customers", "carry-over learn behaviour reward-budget engine"),
          new Topic(
              "E-bikes and broken bikes",
              "ebikes ebike-share flat-share switch-share battery-km swap-seconds batteries swap-vans charging breakdowns breakdown-rate repair-minutes"),
          new Topic(
              "What counts",
              "km-price bike-price return-weight lower-bound zones cluster-metres grace-minutes"),
          new Topic(
              "Solvers and plugins",
              "solver time-limit prove formulation export plugins parameters"),
          new Topic("Saving and repeating", "save-at checkpoint resume manifest strict"),
          new Topic("General", "threads seed json verbose help version"));

  /** A command with no more flags than this shows them all together. */
  private static final int FEW_FLAGS = 16;

  private GroupedHelp() {}

  static CommandLine applyTo(CommandLine commandLine) {
    Map<String, IHelpSectionRenderer> sections =
        new LinkedHashMap<>(commandLine.getHelpSectionMap());
    sections.put(SECTION_KEY_OPTION_LIST, help -> flagsUnder(help, Optional.empty()));
    sections.put(SECTION_KEY_COMMAND_LIST_HEADING, help -> "");
    sections.put(SECTION_KEY_COMMAND_LIST, GroupedHelp::commands);
    sections.put(SECTION_KEY_FOOTER, help -> help.footer() + otherFlags(help));
    return commandLine.setHelpSectionMap(sections);
  }

  private static String commands(Help help) {
    StringBuilder text = new StringBuilder();
    for (Topic topic : help.subcommands().isEmpty() ? List.<Topic>of() : COMMANDS) {
      text.append("%n%s:%n".formatted(topic.heading()));
      for (String name : topic.names()) {
        CommandLine command = Objects.requireNonNull(help.commandSpec().subcommands().get(name));
        text.append(
            "  %-9s %s%n"
                .formatted(name, command.getCommandSpec().usageMessage().description()[0]));
      }
    }
    return text.toString();
  }

  private static String otherFlags(Help help) {
    return FLAGS.stream()
        .map(topic -> Map.entry(topic.heading(), flagsUnder(help, Optional.of(topic))))
        .filter(section -> !section.getValue().isEmpty())
        .map(section -> "%n%s:%n%s".formatted(section.getKey(), section.getValue()))
        .collect(joining());
  }

  private static String flagsUnder(Help help, Optional<Topic> topic) {
    List<OptionSpec> all = help.commandSpec().options();
    List<OptionSpec> listed =
        all.stream()
            .filter(flag -> topic.equals(all.size() > FEW_FLAGS ? topicOf(flag) : Optional.empty()))
            .toList();
    return listed.isEmpty() ? "" : help.optionListExcludingGroups(listed);
  }

  private static Optional<Topic> topicOf(OptionSpec flag) {
    return FLAGS.stream()
        .filter(topic -> topic.names().contains(flag.longestName().substring("--".length())))
        .findFirst();
  }
}
