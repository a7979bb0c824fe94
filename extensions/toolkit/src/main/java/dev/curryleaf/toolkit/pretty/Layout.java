package dev.curryleaf.toolkit.pretty;

import java.util.ArrayDeque;
import java.util.Deque;

/** One rendering of a document. Widths are known beforehand, so nothing is measured twice. */
final class Layout {
  private static final String ELLIPSIS = "...";

  private final long width;
  private final int maxLength;
  private final StringBuilder output = new StringBuilder();
  private final Deque<Task> tasks = new ArrayDeque<>();
  private long column;

  /** Indentation that is written only once text follows, so that blank lines stay empty. */
  private long owedSpaces;

  /** A document to print, and the width of what follows it up to the next break. */
  private record Task(Doc doc, long indent, boolean flat, long trailingWidth) {}

  Layout(Doc doc, long width, int maxLength) {
    this.width = width;
    this.maxLength = maxLength;
    tasks.push(new Task(doc, 0, false, 0));
    while (!tasks.isEmpty() && isComplete()) {
      perform(tasks.pop());
    }
  }

  boolean isComplete() {
    return output.length() <= maxLength;
  }

  /** Returns the text, ending in an ellipsis within the limit if there was too much. */
  String output() {
    if (isComplete()) {
      return output.toString();
    }
    int end = maxLength - ELLIPSIS.length();
    boolean splitsPair = end > 0 && Character.isHighSurrogate(output.charAt(end - 1));
    return output.substring(0, splitsPair ? end - 1 : end) + ELLIPSIS;
  }

  private void perform(Task task) {
    Doc doc = task.doc;
    if (doc.flatWidth == 0 && (task.flat || !doc.hasBreak)) {
      return;
    }
    switch (doc.form) {
      case TEXT -> write(doc);
      case BREAK -> {
        if (task.flat && doc.flatWidth < Doc.ENDLESS) {
          write(doc);
        } else {
          output.append('\n');
          column = task.indent;
          owedSpaces = task.indent;
        }
      }
      case SEQUENCE -> schedule(task, task.flat);
      case GROUP ->
        schedule(task, task.flat || column + doc.flatWidth + task.trailingWidth <= width);
    }
  }

  private void schedule(Task task, boolean flat) {
    long indent = Doc.sum(task.indent, task.doc.indent);
    long trailing = task.trailingWidth;
    for (int index = task.doc.parts.size() - 1; index >= 0; index--) {
      Doc part = task.doc.parts.get(index);
      tasks.push(new Task(part, indent, flat, trailing));
      trailing = part.hasBreak ? part.leadingWidth : Doc.sum(part.leadingWidth, trailing);
    }
  }

  private void write(Doc doc) {
    if (owedSpaces > 0) {
      output.append(" ".repeat((int) Math.min(owedSpaces, room())));
      owedSpaces = 0;
    }
    output.append(doc.text, 0, (int) Math.min(doc.text.length(), room()));
    column += doc.flatWidth;
  }

  /** Returns how much may still be written: up to one past the limit, which marks a cut. */
  private long room() {
    return maxLength + 1L - output.length();
  }
}
