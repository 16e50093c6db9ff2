package org.metriscope.model.files;

import org.metriscope.model.Choice;

/**
 * What separates the cells of a line. The earlier here is preferred if two fit a file equally well.
 */
public enum Delimiter implements Choice {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Runs of spaces and tabs. */
  SPACE(' '),
  /** Each line is one cell. */
  NONE('\u001F');

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  char symbol() {
    return symbol;
  }
}
