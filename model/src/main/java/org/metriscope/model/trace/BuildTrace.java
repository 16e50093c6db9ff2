package org.metriscope.model.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.hierarchy.Element;

/**
 * One construction, recorded. Each step keeps the structure as it stood, sharing all that did not
 * change.
 */
public final class BuildTrace implements Progress {
  /** Every step keeps a path of the tree, so a trace of more would fill the memory. */
  public static final int MOST_OBJECTS = 20_000;

  /**
   * A step, with the structure after it.
   *
   * @param pairs the distances that it evaluated, as pairs of objects; an even sample if they are
   *     many
   */
  public record Frame(BuildStep step, Element root, long spent, List<int[]> pairs) {}

  /** Collects the frames. */
  public static final class Recorder implements Construction.Watcher {
    private static final int MOST_PAIRS = 512;

    private final List<Frame> frames = new ArrayList<>();
    private List<int[]> pairs = new ArrayList<>();
    private long spent;
    private int stride = 1;
    private Element start =
        new Element(0, Element.Kind.NODE, List.of(), new int[0], new int[0], List.of());
    private boolean isWatching;

    /** Records all of a construction, or only its last edit. */
    public Recorder(boolean fromTheStart) {
      isWatching = fromTheStart;
    }

    @Override
    public boolean isWatching() {
      return isWatching;
    }

    @Override
    public void lastEditBegins(Element root) {
      if (!isWatching) {
        start = root;
        spent = 0;
        pairs.clear();
        stride = 1;
        isWatching = true;
      }
    }

    @Override
    public void measured(int a, int b) {
      if (spent++ % stride == 0) {
        pairs.add(new int[] {a, b});
      }
      if (pairs.size() == MOST_PAIRS) {
        List<int[]> all = pairs;
        pairs =
            IntStream.range(0, MOST_PAIRS / 2)
                .mapToObj(i -> all.get(2 * i))
                .collect(Collectors.toCollection(ArrayList::new));
        stride *= 2;
      }
    }

    @Override
    public void stepped(BuildStep step, Element root) {
      frames.add(new Frame(step, root, spent, List.copyOf(pairs)));
      pairs.clear();
      stride = 1;
    }

    /**
     * If no edit was seen to begin, the structure is static, and all of its building was the
     * update.
     */
    public BuildTrace finish(Element root) {
      pairs.clear();
      stepped(
          isWatching ? new BuildStep.Finished(root.id()) : new BuildStep.Rebuilt(root.id()), root);
      return new BuildTrace(start, List.copyOf(frames));
    }
  }

  private final List<Frame> frames;

  private final Element start;

  /** The structure at a position. */
  public Element root(int position) {
    return position == 0 ? start : frame(position).root();
  }

  private BuildTrace(Element start, List<Frame> frames) {
    this.start = start;
    this.frames = frames;
  }

  @Override
  public int length() {
    return frames.size();
  }

  /** The step that led to a position, from 1 to length. */
  public Frame frame(int position) {
    return frames.get(position - 1);
  }

  @Override
  public long spent(int position) {
    return position == 0 ? 0 : frame(position).spent();
  }
}
