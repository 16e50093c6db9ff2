package org.metriscope.views.stage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.scenario.Built;
import org.metriscope.views.figure.Role;
import org.metriscope.views.words.Caption;

/** A finished structure with no query. */
public final class StructureMoment implements Moment {
  private final Built built;
  private final Dataset<?> data;

  public StructureMoment(Built built, Dataset<?> data) {
    this.built = built;
    this.data = data;
  }

  @Override
  public Hierarchy hierarchy() {
    return built.hierarchy();
  }

  @Override
  public Dataset<?> data() {
    return data;
  }

  @Override
  public Role role(int object) {
    return object < data.size() ? Role.UNMEASURED : Role.ABSENT;
  }

  @Override
  public Role role(Element element) {
    return Role.UNMEASURED;
  }

  @Override
  public Optional<Matrix> matrix() {
    return built.index().matrix();
  }

  @Override
  public boolean isTinted() {
    return true;
  }

  @Override
  public boolean matters(Element element) {
    return false;
  }

  @Override
  public List<Shading> shadings(Predicate<Element> shows) {
    return List.of();
  }

  @Override
  public List<Accent> accents() {
    return Arrays.stream(hierarchy().root().pivots())
        .limit(8)
        .<Accent>mapToObj(pivot -> new Accent.Named(pivot, null))
        .toList();
  }

  @Override
  public Optional<Element> current() {
    return Optional.empty();
  }

  @Override
  public Caption caption() {
    return new Caption(
        Decimals.count(data.size(), "object")
            + " on "
            + Decimals.count(hierarchy().height() + 1, "level")
            + ".",
        "Building took " + Decimals.count(built.evaluations(), "distance") + ".",
        Role.MUTED);
  }
}
