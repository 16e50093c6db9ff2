package org.metriscope.model.scenario;

/** What a scenario file holds: a scenario, the view of it, and a few words about it. */
public record Document(String title, String about, Scenario scenario, View view) {
  public static Document of(Scenario scenario, View view) {
    return new Document("", "", scenario, view);
  }

  public Document with(Scenario otherScenario, View otherView) {
    return new Document(title, about, otherScenario, otherView);
  }
}
