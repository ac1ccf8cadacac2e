package rechenwerk.pearl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rechenwerk.pearl.Symbol.Routine;

/** Finds the procedures of a module that can call themselves although they are not REENTRANT. */
final class CallGraph {
  private final Map<Position, Node> nodes = new LinkedHashMap<>();

  private static final class Node {
    private final List<Edge> calls = new ArrayList<>();
    private final List<Node> callers = new ArrayList<>();
    private int nextCall;
    private boolean visited;

    /** The first node found of those that can all reach each other. */
    private Node leader;
  }

  private record Edge(Routine caller, boolean reentrant, Token at, Node callee) {}

  void add(Routine caller, boolean reentrant, Token at, Routine callee) {
    node(caller).calls.add(new Edge(caller, reentrant, at, node(callee)));
    node(callee).callers.add(node(caller));
  }

  /** Kosaraju's two searches, without recursion, since a chain of calls may be long. */
  void reportRecursion(Findings findings) {
    Deque<Node> finished = new ArrayDeque<>();
    nodes.values().forEach(node -> search(node, finished));
    finished.forEach(CallGraph::gather);
    for (Node node : nodes.values()) {
      node.calls.stream()
          .filter(edge -> !edge.reentrant() && edge.callee().leader == node.leader)
          .findFirst()
          .ifPresent(
              edge -> findings.report(edge.at(), MeaningProblem.RECURSION, edge.caller().name()));
    }
  }

  private Node node(Routine routine) {
    return nodes.computeIfAbsent(routine.name().position(), position -> new Node());
  }

  private static void search(Node start, Deque<Node> finished) {
    Deque<Node> path = new ArrayDeque<>();
    visit(start, path);
    while (!path.isEmpty()) {
      Node node = path.element();
      if (node.nextCall < node.calls.size()) {
        visit(node.calls.get(node.nextCall++).callee(), path);
      } else {
        finished.push(path.pop());
      }
    }
  }

  private static void visit(Node node, Deque<Node> path) {
    if (!node.visited) {
      node.visited = true;
      path.push(node);
    }
  }

  private static void gather(Node leader) {
    Deque<Node> pending = new ArrayDeque<>(List.of(leader));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (node.leader == null) {
        node.leader = leader;
        node.callers.forEach(pending::push);
      }
    }
  }
}
