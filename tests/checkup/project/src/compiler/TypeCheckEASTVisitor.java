package compiler;

import static compiler.TypeRels.isSubtype;

import compiler.AST.*;
import compiler.exc.TypeException;
import compiler.lib.Bugs;
import java.util.List;

class TypeCheckEASTVisitor extends BaseASTVisitor<String> {
  private void expect(Node n, String wanted) {
    if (!isSubtype(visit(n), wanted)) throw new TypeException("expected " + wanted);
  }

  private String call(Entry callee, List<Node> args) {
    if (callee == null || callee.pars.size() != args.size()) throw new TypeException("wrong call");
    for (int index = 0; index < args.size(); index++) expect(args.get(index), callee.pars.get(index).type);
    return callee.type;
  }

  private void checkOverride(Entry now) {
    Entry old = now.overridden;
    if (old == null || Bugs.on("any-override")) return;
    boolean fits = isSubtype(now.type, old.type) && now.pars.size() == old.pars.size();
    for (int index = 0; fits && index < now.pars.size(); index++) {
      fits = isSubtype(old.pars.get(index).type, now.pars.get(index).type);
    }
    if (!fits) throw new TypeException("wrong override of " + now.id);
  }

  @Override
  String visitNode(ProgNode n) {
    if (Bugs.on("no-type-checks")) return null;
    n.decs.forEach(this::visit);
    return visit(n.exp);
  }

  @Override
  String visitNode(ClassNode n) {
    n.fields.forEach(this::checkOverride);
    for (FunNode method : n.methods) {
      checkOverride(method.entry);
      visit(method);
    }
    if (n.entry.overridden != null) TypeRels.parents.put(n.id, n.parent);
    return null;
  }

  @Override
  String visitNode(FunNode n) {
    if (n.entry.kind != Kind.METHOD || !Bugs.on("method-let-unchecked")) n.decs.forEach(this::visit);
    expect(n.exp, n.entry.type);
    return null;
  }

  @Override
  String visitNode(VarNode n) {
    expect(n.exp, n.entry.type);
    return null;
  }

  @Override
  String visitNode(LiteralNode n) {
    return n.type;
  }

  @Override
  String visitNode(OperatorNode n) {
    if (n.op.equals("==")) {
      String left = visit(n.left);
      String right = visit(n.right);
      if (!isSubtype(left, right) && !isSubtype(right, left)) throw new TypeException("wrong ==");
      return "bool";
    }
    boolean isLogic = "&& || !".contains(n.op) && !(n.op.equals("&&") && Bugs.on("and-on-int"));
    expect(n.left, isLogic ? "bool" : "int");
    if (n.right != null) expect(n.right, isLogic ? "bool" : "int");
    return "+-*/".contains(n.op) ? "int" : "bool";
  }

  @Override
  String visitNode(IfNode n) {
    expect(n.cond, "bool");
    String type = TypeRels.join(visit(n.yes), visit(n.no));
    if (type == null) throw new TypeException("unrelated branches");
    return type;
  }

  @Override
  String visitNode(PrintNode n) {
    return visit(n.exp);
  }

  @Override
  String visitNode(IdNode n) {
    if (n.entry == null || n.entry.kind.compareTo(Kind.FIELD) > 0) throw new TypeException("no value");
    return n.entry.type;
  }

  @Override
  String visitNode(CallNode n) {
    Entry callee = n.callee.entry;
    boolean isCallable = callee != null && List.of(Kind.FUNCTION, Kind.METHOD).contains(callee.kind);
    return call(isCallable ? callee : null, n.args);
  }

  @Override
  String visitNode(ClassCallNode n) {
    visit(n.receiver);
    return call(n.method, n.args);
  }

  @Override
  String visitNode(NewNode n) {
    call(n.entry, n.args);
    return n.id;
  }
}
