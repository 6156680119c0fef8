package org.ccplan.planner.sokoban;

import java.util.ArrayList;
import java.util.List;
import org.ccplan.lang.InputException;
import org.ccplan.lang.Location;
import org.ccplan.lang.ReadOptions;
import org.ccplan.lang.Source;
import org.ccplan.lang.text.Decoder;
import org.ccplan.lang.text.Diagnostics;
import org.ccplan.lang.text.SourceText;
import org.ccplan.lang.text.Stop;

/**
 * A file of levels in the usual text form. Each run of lines that look like rows is a level, and
 * other lines, such as titles, are passed over. A level is checked when it is asked for, so that
 * one odd level does not spoil a collection.
 */
public final class XsbFile {
  private final SourceText source;
  private final List<Integer> firstLines = new ArrayList<>();
  private final int lines;

  private XsbFile(SourceText source, Stop stop) {
    this.source = source;
    this.lines = source.location(source.text().length()).line();
    boolean inLevel = false;
    for (int line = 1; line <= lines; line++) {
      stop.poll();
      boolean row = isRow(line);
      if (row && !inLevel) {
        firstLines.add(line);
      }
      inLevel = row;
    }
  }

  /**
   * Finds the levels of a file.
   *
   * @throws InputException if it cannot be read or has none
   */
  public static XsbFile read(Source source, ReadOptions options) {
    SourceText text = Decoder.read(source, options, new Diagnostics());
    XsbFile file = new XsbFile(text, new Stop(options.stop()));
    if (file.size() == 0) {
      throw new InputException(Location.of(source.name()), "there is no level here", Board.LEGEND);
    }
    return file;
  }

  /** Returns the number of levels. */
  public int size() {
    return firstLines.size();
  }

  /**
   * Returns a level, counted from 1.
   *
   * @throws InputException with all its errors, or if there is no such level
   */
  public Level level(int number) {
    if (number < 1 || number > size()) {
      String remedy = "Its levels are numbered from 1 to " + size() + ".";
      throw new InputException(Location.of(source.name()), "there is no level " + number, remedy);
    }
    int first = firstLines.get(number - 1);
    List<String> rows = new ArrayList<>();
    for (int line = first; line <= lines && isRow(line) && rows.size() < Level.ROW; line++) {
      rows.add(content(line));
    }
    return new Board(source, first).read(rows);
  }

  private String content(int line) {
    String text = source.line(line);
    int comment = text.indexOf(';');
    return (comment < 0 ? text : text.substring(0, comment)).stripTrailing();
  }

  /** A row has a wall, and before it nothing that a row cannot hold. */
  private boolean isRow(int line) {
    String text = content(line);
    int wall = text.indexOf('#');
    return wall >= 0
        && text.substring(0, wall)
            .chars()
            .allMatch(c -> c == '\t' || Board.SYMBOLS.indexOf(c) >= 0);
  }
}
