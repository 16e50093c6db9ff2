package org.metriscope.views.paint;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Turns any text into plain ASCII that LaTeX prints as that text, and never runs. */
public final class Tex {
  private static final Map<Integer, String> COMMANDS = new HashMap<>();
  private static final Map<Integer, String> ACCENTS = new HashMap<>();

  static {
    fill(
        COMMANDS,
        "\\%s{}",
        "\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar …ldots –textendash —textemdash ’textquoteright ‘textquoteleft"
            + " “textquotedblleft ”textquotedblright ßss øo ØO łl ŁL æae ÆAE œoe ŒOE ıi °textdegree §S");
    fill(COMMANDS, "\\%s", "{{ }} __ %% && ## $$");
    fill(
        COMMANDS,
        "\\ensuremath{\\%s}",
        "≤leq ≥geq ≈approx ≠neq ∞infty ±pm ×times ·cdot ←leftarrow →rightarrow ↑uparrow ●bullet αalpha βbeta γgamma δdelta εvarepsilon"
            + " ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega");
    fill(COMMANDS, "\\ensuremath{%s}", "−- ²^2 οo");
    // Braces keep these from forming ligatures or optional arguments.
    fill(COMMANDS, "{%s}", "-- `` '' [[ ]] ** \"\\ttfamily\\char34");
    fill(
        ACCENTS,
        "\\%s",
        "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030Ar \u030BH \u030Cv \u0323d \u0327c");
  }

  private Tex() {}

  /** Each word of {@code pairs} is a character and then its name. */
  private static void fill(Map<Integer, String> table, String form, String pairs) {
    Pattern.compile(" ")
        .splitAsStream(pairs)
        .forEach(pair -> table.put(pair.codePointAt(0), form.replace("%s", pair.substring(1))));
  }

  /** A character that pdflatex has no font for is written as its code, such as [U+4E2D]. */
  public static String escaped(String text) {
    return escaped(text, code -> String.format(Locale.ROOT, "{[}U+%04X{]}", code));
  }

  /** With another stand-in for such characters, where there is no room for a code. */
  static String escaped(String text, IntFunction<String> standIn) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(code -> character(code, standIn))
        .collect(joining());
  }

  private static String character(int code, IntFunction<String> standIn) {
    String command = COMMANDS.get(code);
    if (command != null) {
      return command;
    }
    if (code < 0x7F) {
      return code < ' ' ? " " : Character.toString(code);
    }
    int[] parts =
        Normalizer.normalize(Character.toString(code), Normalizer.Form.NFD).codePoints().toArray();
    if (parts.length == 2 && parts[0] < 0x7F && ACCENTS.containsKey(parts[1])) {
      return ACCENTS.get(parts[1]) + "{" + Character.toString(parts[0]) + "}";
    }
    return standIn.apply(code);
  }

  /** A whole document, which needs only packages that every TeX installation has. */
  public static String document(String preamble, String body) {
    return "\\documentclass{article}\n\\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}\n"
        + preamble
        + "\\pagestyle{empty}\n\\begin{document}\n"
        + body
        + "\\end{document}\n";
  }
}
