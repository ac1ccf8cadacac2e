package rechenwerk.book;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** A page's path under {@code chapters/}, with slashes and without {@code .adoc}. */
record PageId(String path) implements Comparable<PageId> {
  static final String EXTENSION = ".adoc";
  static final PageId FRONT = new PageId("index");

  /** The page of a path as a user might write it, with or without the extension. */
  static PageId of(String written) {
    boolean extended = written.endsWith(EXTENSION);
    return new PageId(written.substring(0, written.length() - (extended ? EXTENSION.length() : 0)));
  }

  /** The file's name within the book's folder. */
  String file() {
    return BookFolder.CHAPTERS + "/" + path + EXTENSION;
  }

  /** The folder directly under {@code chapters/} that holds the page; empty if there is none. */
  String part() {
    return path.substring(0, Math.max(0, path.indexOf('/')));
  }

  /** The name of the part, fit to stand in an id. */
  String partAnchor() {
    return part().replaceAll("[^\\p{L}\\d_]", "-");
  }

  /** The page that a path names when it is written in this page, as in a link. */
  PageId sibling(String relative) {
    Deque<String> names = new ArrayDeque<>(List.of(path.split("/")));
    names.removeLast();
    for (String name : relative.split("/")) {
      if (name.equals("..") && !names.isEmpty() && !names.peekLast().equals("..")) {
        names.removeLast();
      } else if (!name.equals(".")) {
        names.addLast(name);
      }
    }
    return of(String.join("/", names));
  }

  /** The way from this page up to the root of the site, such as {@code ../}. */
  String toRoot() {
    return "../".repeat(path.split("/").length - 1);
  }

  /** The URL of another page, relative to this one. */
  String linkTo(PageId other) {
    String encoded = URLEncoder.encode(other.path, StandardCharsets.UTF_8);
    return toRoot() + encoded.replace("+", "%20").replace("%2F", "/") + ".html";
  }

  /** Path order, name by name, with each folder's {@code index} first. */
  @Override
  public int compareTo(PageId other) {
    return Arrays.compare(sortKey(), other.sortKey());
  }

  @Override
  public String toString() {
    return path;
  }

  private String[] sortKey() {
    String[] names = path.split("/");
    if (names[names.length - 1].equals(FRONT.path)) {
      names[names.length - 1] = "";
    }
    return names;
  }
}
