package org.metriscope.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** An enum constant that users pick by its id, on the command line and in files. */
public interface Choice {
  String name();

  /** BEST_FIRST is known as best-first. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this id; {@code what} names the choice in the error message. */
  static <C extends Enum<C> & Choice> C parse(Class<C> type, String what, String id) {
    for (C choice : type.getEnumConstants()) {
      if (choice.id().equals(id)) {
        return choice;
      }
    }
    throw new InputException(
        what + " must be one of " + String.join(", ", ids(type)) + ", not '" + id + "'.");
  }

  static <C extends Enum<C> & Choice> List<String> ids(Class<C> type) {
    return Arrays.stream(type.getEnumConstants()).map(choice -> choice.id()).toList();
  }
}
