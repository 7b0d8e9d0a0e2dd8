package compiler;

import static compiler.lib.FOOLlib.*;

import compiler.AST.*;
import compiler.lib.Bugs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import svm.ExecuteVM;

class CodeGenerationASTVisitor extends BaseASTVisitor<String> {
  private static final String ADVANCE_HP = "lhp, push 1, add, shp";
  private final Map<String, List<String>> tables = new HashMap<>();

  private String inOrder(List<Node> nodes) {
    return nodes.stream().map(this::visit).reduce("", (one, next) -> lines(one, next));
  }

  private String lastToFirst(List<Node> nodes) {
    return nodes.stream().map(this::visit).reduce("", (one, next) -> lines(next, one));
  }

  private static String frameOf(IdNode n) {
    int links = n.level - n.entry.level;
    return "lfp" + ", lw".repeat(Bugs.on("short-chain") ? Math.min(links, 1) : links);
  }

  private static String choose(String test, String ifTaken, String otherwise) {
    String taken = freshLabel();
    String end = freshLabel();
    return lines(test + " " + taken, otherwise, "b " + end, taken + ":", ifTaken, end + ":");
  }

  @Override
  String visitNode(ProgNode n) {
    return lines("push 0", inOrder(n.decs), visit(n.exp), "halt", getCode());
  }

  @Override
  String visitNode(ClassNode n) {
    List<String> table = new ArrayList<>(tables.getOrDefault(n.parent, List.of()));
    tables.put(n.id, table);
    for (FunNode method : n.methods) {
      visit(method);
      if (method.entry.offset == table.size()) {
        table.add(method.label);
      } else if (!Bugs.on("override-not-in-table")) {
        table.set(method.entry.offset, method.label);
      }
    }
    String code = "lhp";
    for (String label : table) code = lines(code, "push " + label, "lhp, sw", ADVANCE_HP);
    return code;
  }

  @Override
  String visitNode(FunNode n) {
    n.label = freshLabel();
    int pars = Bugs.on("parameters-stay") ? 0 : n.entry.pars.size();
    putCode(lines(n.label + ":", "cfp, lra", inOrder(n.decs), visit(n.exp),
        "stm" + ", pop".repeat(n.decs.size()), "sra, pop" + ", pop".repeat(pars), "sfp, ltm, lra, js"));
    return "push " + n.label;
  }

  @Override
  String visitNode(VarNode n) {
    return visit(n.exp);
  }

  @Override
  String visitNode(LiteralNode n) {
    return "push " + n.value;
  }

  @Override
  String visitNode(OperatorNode n) {
    String left = visit(n.left);
    String right = n.right == null ? "" : visit(n.right);
    switch (n.op) {
      case "+":
        return lines(left, right, "add");
      case "-":
        return Bugs.on("minus-swapped") ? lines(right, left, "sub") : lines(left, right, "sub");
      case "*":
        while (Bugs.on("loops")) left = left.trim();
        return lines(left, right, "mult");
      case "/":
        if (Bugs.on("exits")) System.exit(0);
        if (Bugs.on("overflows")) return visit(n);
        return lines(left, right, "div");
      case "==":
        return choose(lines(left, right, "beq"), "push 1", "push 0");
      case "<=":
        return choose(lines(left, right, "bleq"), "push 1", "push 0");
      case ">=":
        if (Bugs.on("strictly-greater")) return choose(lines(left, right, "bleq"), "push 0", "push 1");
        return choose(lines(right, left, "bleq"), "push 1", "push 0");
      case "&&":
        if (Bugs.on("eager-and")) return lines(left, right, "mult");
        return choose(lines(left, "push 0, beq"), "push 0", right);
      case "||":
        while (Bugs.on("chatters")) System.out.println("or");
        return choose(lines(left, "push 1, beq"), "push 1", right);
      default:
        if (Bugs.on("halts")) Runtime.getRuntime().halt(3);
        return lines("push 1", left, "sub");
    }
  }

  @Override
  String visitNode(IfNode n) {
    return choose(lines(visit(n.cond), "push 1, beq"), visit(n.yes), visit(n.no));
  }

  @Override
  String visitNode(PrintNode n) {
    return lines(visit(n.exp), "print");
  }

  @Override
  String visitNode(IdNode n) {
    return lines(frameOf(n), "push " + n.entry.offset, "add, lw");
  }

  @Override
  String visitNode(CallNode n) {
    boolean viaTable = n.callee.entry.kind == Kind.METHOD && !Bugs.on("sibling-call");
    return lines("lfp", lastToFirst(n.args), frameOf(n.callee), "stm, ltm, ltm" + (viaTable ? ", lw" : ""),
        "push " + n.callee.entry.offset, "add, lw, js");
  }

  @Override
  String visitNode(ClassCallNode n) {
    String args = Bugs.on("method-arguments-reversed") ? inOrder(n.args) : lastToFirst(n.args);
    return lines("lfp", args, visit(n.receiver), "stm, ltm, ltm, lw, push " + n.method.offset, "add, lw, js");
  }

  @Override
  String visitNode(NewNode n) {
    String store = lines("lhp, sw", ADVANCE_HP);
    String code = lines(inOrder(n.args), ("\n" + store).repeat(n.args.size()));
    if (Bugs.on("stores-fields-early")) {
      code = n.args.stream().map(this::visit).reduce("", (one, next) -> lines(next, store, one));
    }
    return lines(code, "push " + (ExecuteVM.MEMSIZE + n.entry.offset), "lw, lhp, sw, lhp", ADVANCE_HP);
  }
}
