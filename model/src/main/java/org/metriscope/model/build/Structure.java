package org.metriscope.model.build;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metriscope.model.Choice;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Index;

/**
 * Describes a kind of index. This is all that the window and the command line know of it.
 *
 * @param id its name on the command line and in files
 * @param idea how it works, in one line
 * @param listing how it is built, as {@link Pseudocode#of} reads it
 */
public record Structure(
    String id,
    String name,
    String idea,
    String citation,
    List<Parameter<?>> parameters,
    String listing,
    Function<Construction, Index> builder,
    Set<Trait> traits,
    int mostObjects) {
  /** What sets a structure apart from a static, exact one that takes any metric. */
  public enum Trait implements Choice {
    /** It is built on the data before the edits, and then applies them as updates. */
    DYNAMIC,
    INEXACT,
    /** It stores something for every pair of objects, and so takes only a few thousand. */
    QUADRATIC,
    /** It may store an object more than once. */
    REDUNDANT,
    /** It needs coordinates under an Lp metric. */
    VECTORS_ONLY
  }

  public Structure(
      String id,
      String name,
      String idea,
      String citation,
      List<Parameter<?>> parameters,
      String listing,
      Function<Construction, Index> builder) {
    this(id, name, idea, citation, parameters, listing, builder, Set.of(), Integer.MAX_VALUE);
  }

  public Structure with(Trait trait) {
    return new Structure(
        id,
        name,
        idea,
        citation,
        parameters,
        listing,
        builder,
        Stream.concat(traits.stream(), Stream.of(trait)).collect(Collectors.toUnmodifiableSet()),
        mostObjects);
  }

  /** Marks a structure that stores something for every pair, and so takes only so many objects. */
  public Structure quadraticUpTo(int limit) {
    return new Structure(id, name, idea, citation, parameters, listing, builder, traits, limit)
        .with(Trait.QUADRATIC);
  }

  public void requireRoomFor(int objects) {
    if (objects > mostObjects) {
      throw new InputException(
          name
              + " takes at most "
              + Decimals.count(mostObjects, "object")
              + ", not "
              + Decimals.count(objects)
              + ". Use laesa, which stores only a few rows.");
    }
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Pseudocode construction() {
    return Pseudocode.of("Building the " + name, citation, listing);
  }

  /** Refuses a setting that is unknown or out of range, and drops those that are the default. */
  public Settings check(Settings settings) {
    Settings checked = Settings.DEFAULTS;
    for (String name : settings.values().keySet()) {
      Parameter<?> parameter = parameter(name);
      if (!settings.text(parameter).equals(parameter.defaultText())) {
        checked = checked.with(name, settings.text(parameter));
      }
    }
    return checked;
  }

  private Parameter<?> parameter(String wanted) {
    for (Parameter<?> parameter : parameters) {
      if (parameter.name().equals(wanted)) {
        return parameter;
      }
    }
    String known = parameters.stream().map(Parameter::name).collect(joining(", "));
    throw new InputException(
        id
            + " has no parameter '"
            + wanted
            + "'. It has "
            + (known.isEmpty() ? "none" : known)
            + ".");
  }
}
